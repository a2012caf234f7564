// These run inside the page under measurement, the app's and the floor's alike.

/** When the first chat's name was on screen, by the browser's own record, in milliseconds since 1970. */
export function firstChatPainted(): Promise<number> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('No chat was painted')), 60_000)
    new PerformanceObserver((list) => {
      resolve(performance.timeOrigin + Math.min(...list.getEntries().map((entry) => entry.startTime)))
    }).observe({ type: 'element', buffered: true })
  })
}

/** Clicks a row of the list. Returns the time until the first frame that has `text` in view is on screen. */
export async function openRow(row: number, text: string): Promise<number> {
  const deadline = performance.now() + 30_000
  const frame = () =>
    new Promise((resolve, reject) =>
      performance.now() < deadline ? requestAnimationFrame(resolve) : reject(new Error(`Not shown: ${text}`)),
    )
  const list = document.querySelector('[role=listbox]')
  const findRow = () => list?.querySelector<HTMLElement>(`[aria-posinset="${row + 1}"]`)
  if (!findRow()) list?.scrollTo(0, row * 64)
  while (!findRow()) await frame()
  // A click comes at any moment of a frame.
  await new Promise((resolve) => setTimeout(resolve, 20 + Math.random() * 17))

  function isShown(): boolean {
    const paragraph = Array.from(document.querySelectorAll('[role=log] p')).findLast(
      ({ textContent }) => textContent === text,
    )
    const box = paragraph?.getBoundingClientRect()
    return box !== undefined && box.top >= 0 && box.bottom <= innerHeight
  }
  if (isShown()) throw new Error(`Already shown: ${text}`)

  const start = performance.now()
  findRow()?.click()
  do await frame()
  while (!isShown())

  // Chromium reports when new text reaches the screen, so a dot added to this frame dates the frame.
  const dot = Object.assign(document.createElement('div'), { textContent: '.' })
  dot.setAttribute('elementtiming', 'frame')
  dot.style.cssText = 'position: fixed; inset: auto 20px 100px auto; contain: content'
  const shownAt = await new Promise<number>((resolve) => {
    new PerformanceObserver((entries, observer) => {
      const entry = entries.getEntries().find((other) => Reflect.get(other, 'element') === dot)
      if (!entry) return
      observer.disconnect()
      resolve(entry.startTime)
    }).observe({ type: 'element' })
    document.body.append(dot)
  })
  dot.remove()
  return shownAt - start
}

/** The time from the next key press to the end of the frame that shows its character. */
export function nextKeyPainted(): void {
  const painted = new Promise((resolve) => {
    const measure = ({ timeStamp }: Event) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => resolve(performance.now() - timeStamp)
        port2.postMessage(null)
      })
    addEventListener('keydown', (key) => addEventListener('input', () => measure(key), { once: true }), {
      once: true,
    })
  })
  Object.assign(globalThis, { painted })
}

export const keyPaintTime = () => Reflect.get(globalThis, 'painted') as Promise<number>

export function callCore(method: string, params: unknown[]): Promise<unknown> {
  return (
    Reflect.get(globalThis, 'estuary') as { invoke(name: string, call: object): Promise<unknown> }
  ).invoke('core.call', { method, params })
}

export const showsText = (text: string): boolean =>
  document.querySelector('[role=log]')?.textContent.includes(text) ?? false

export async function clearField(): Promise<void> {
  document.execCommand('selectAll')
  document.execCommand('delete')
  // Main has the change once it has answered a later call.
  await (Reflect.get(globalThis, 'estuary') as { invoke(name: string): Promise<unknown> }).invoke(
    'drafts.all',
  )
}

export async function firstRowShows(text: string): Promise<void> {
  const deadline = performance.now() + 60_000
  while (!document.querySelector('[aria-posinset="1"]')?.textContent.includes(text)) {
    if (performance.now() > deadline) throw new Error(`Not in the chat list: ${text}`)
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
}
