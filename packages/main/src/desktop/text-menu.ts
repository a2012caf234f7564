import { t } from '@estuary/shared/i18n'
import {
  type BrowserWindow,
  type ContextMenuParams,
  Menu,
  type MenuItemConstructorOptions as Item,
} from 'electron'
import type { Services } from '../app/services.ts'
import { role, SEPARATOR } from './menu.ts'
import type { Speller } from './spelling.ts'

const MOST_SUGGESTIONS = 5

async function spellingItems(
  window: BrowserWindow,
  params: ContextMenuParams,
  speller: Speller,
): Promise<Item[]> {
  if (!params.misspelledWord) return []
  const corrections = (await speller.suggest(params))
    .slice(0, MOST_SUGGESTIONS)
    .map((word): Item => ({ label: word, click: () => window.webContents.replaceMisspelling(word) }))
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

/** The native menu of text fields and selected text. Where the page has a menu of its own, the event does not fire. */
export function setUpTextMenu({ window, problems }: Services, speller: Speller): void {
  async function show(owner: BrowserWindow, params: ContextMenuParams): Promise<void> {
    if (!params.isEditable && !params.selectionText) return
    const items = [...(await spellingItems(owner, params, speller)), ...editItems(params)]
    // The place is given because the menu key opens it too, far from the pointer.
    if (!owner.isDestroyed()) Menu.buildFromTemplate(items).popup({ window: owner, x: params.x, y: params.y })
  }

  window.created.on((created) =>
    created.webContents.on(
      'context-menu',
      (_event, params) => void show(created, params).catch(problems.report),
    ),
  )
}
