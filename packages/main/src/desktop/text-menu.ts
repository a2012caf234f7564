import { t } from '@estuary/shared/i18n'
import {
  app,
  BrowserWindow,
  type ContextMenuParams,
  Menu,
  type MenuItemConstructorOptions as Item,
  type WebContents,
} from 'electron'
import type { Services } from '../app/services.ts'
import { role, SEPARATOR } from './menu.ts'
import type { Speller } from './spelling.ts'

const MOST_SUGGESTIONS = 5

async function spellingItems(
  contents: WebContents,
  params: ContextMenuParams,
  speller: Speller,
): Promise<Item[]> {
  if (!params.misspelledWord) return []
  const corrections = (await speller.suggest(params))
    .slice(0, MOST_SUGGESTIONS)
    .map((word): Item => ({ label: word, click: () => contents.replaceMisspelling(word) }))
  return [
    ...(corrections.length > 0 ? corrections : [{ label: t('menu.noSuggestions'), enabled: false }]),
    { label: t('menu.learnWord'), click: () => speller.learn(params.misspelledWord) },
    SEPARATOR,
  ]
}

function editItems({ isEditable, editFlags }: ContextMenuParams): Item[] {
  const copy = { ...role('copy', 'menu.copy'), enabled: editFlags.canCopy }
  if (!isEditable) return [copy]
  return [
    { ...role('undo', 'menu.undo'), enabled: editFlags.canUndo },
    { ...role('redo', 'menu.redo'), enabled: editFlags.canRedo },
    SEPARATOR,
    { ...role('cut', 'menu.cut'), enabled: editFlags.canCut },
    copy,
    { ...role('paste', 'menu.paste'), enabled: editFlags.canPaste },
    { ...role('selectAll', 'menu.selectAll'), enabled: editFlags.canSelectAll },
  ]
}

/** The native menu of text fields and selected text, in webxdc apps too. Where the page has a menu of its own, the event does not fire. */
export function setUpTextMenu({ problems }: Services, speller: Speller): void {
  async function show(contents: WebContents, params: ContextMenuParams): Promise<void> {
    const owner = BrowserWindow.fromWebContents(contents.hostWebContents ?? contents)
    if (!owner || (!params.isEditable && !params.selectionText)) return
    const items = [...(await spellingItems(contents, params, speller)), ...editItems(params)]
    // The place is given because the menu key opens it too, far from the pointer.
    if (!owner.isDestroyed()) Menu.buildFromTemplate(items).popup({ window: owner, x: params.x, y: params.y })
  }

  app.on('web-contents-created', (_created, contents) =>
    contents.on('context-menu', (_event, params) => void show(contents, params).catch(problems.report)),
  )
}
