import { find, fromTemplate, setText, showRows } from '../common/dom.ts'
import { follow, newId, self, send } from '../common/webxdc.ts'
import { type Change, Checklist, type Item } from './checklist.ts'

const list = new Checklist()
const rows = new Map<string, HTMLElement>()
const title = find('#title', HTMLInputElement)
const newItem = find('#new', HTMLInputElement)

const countDone = (items: Item[]) => items.filter(({ doneBy }) => doneBy !== null).length
const progressText = (items: Item[]) =>
  items.length === 0 ? 'Nothing on the list yet' : `${countDone(items)} of ${items.length} done`

/** `after` is the list as the change leaves it. The page follows only once the update comes back. */
function share(change: Change, after: Item[], texts: { document?: string; info?: string } = {}): void {
  send({ payload: { ...change, clock: ++list.clock }, summary: progressText(after), ...texts })
}

function toggle(id: string): void {
  const by = list.items.find((item) => item.id === id)?.doneBy ? null : self.name
  const after = list.items.map((item) => (item.id === id ? { ...item, doneBy: by } : item))
  const info = `${self.name} finished “${list.title || 'Checklist'}”`
  share({ kind: 'tick', id, by }, after, countDone(after) === after.length ? { info } : {})
}

function createRow(id: string): HTMLElement {
  const row = fromTemplate('item')
  find('input', HTMLElement, row).addEventListener('click', (event) => {
    event.preventDefault()
    toggle(id)
  })
  find('button', HTMLElement, row).addEventListener('click', () => {
    share(
      { kind: 'remove', id },
      list.items.filter((item) => item.id !== id),
    )
    row.nextElementSibling?.querySelector('button')?.focus()
  })
  return row
}

function renderRow({ id, text, doneBy }: Item): HTMLElement {
  const row = rows.get(id) ?? createRow(id)
  rows.set(id, row)
  find('input', HTMLInputElement, row).checked = doneBy !== null
  find('button', HTMLElement, row).setAttribute('aria-label', `Remove ${text}`)
  setText('.text', text, row)
  setText('.by', doneBy ?? '', row)
  return row
}

function render(): void {
  const { items } = list
  if (document.activeElement !== title) title.value = list.title
  find('#progress', HTMLProgressElement).value = countDone(items) / (items.length || 1)
  setText('#count', progressText(items))
  showRows(find('#items', HTMLElement), items.map(renderRow))
}

title.addEventListener('change', () => {
  const text = title.value.trim()
  share({ kind: 'title', text }, list.items, { document: text })
})
title.addEventListener(
  'keydown',
  ({ key, isComposing }) => key === 'Enter' && !isComposing && newItem.focus(),
)

find('#adder', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault()
  const item = { id: newId(), text: newItem.value.trim() }
  if (item.text) share({ kind: 'add', ...item }, [...list.items, { ...item, doneBy: null }])
  newItem.value = ''
  newItem.focus()
})

follow((payload) => list.apply(payload), render)
