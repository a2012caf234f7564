/** The element that the page's own markup promises. */
export function find<Found extends Element>(
  selector: string,
  type: new () => Found,
  within: ParentNode = document,
): Found {
  const element = within.querySelector(selector)
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}`)
  return element
}

export function fromTemplate(id: string): HTMLElement {
  return document.importNode(find('*', HTMLElement, find(`#${id}`, HTMLTemplateElement).content), true)
}

export function setText(selector: string, text: string, within: ParentNode = document): void {
  find(selector, HTMLElement, within).textContent = text
}

/** Makes a list show these rows, and leaves those in place that are, so that the focus stays. */
export function showRows(list: Element, rows: Element[]): void {
  for (const child of Array.from(list.children)) if (!rows.includes(child)) child.remove()
  rows.forEach(
    (row, index) => list.children[index] === row || list.insertBefore(row, list.children[index] ?? null),
  )
}
