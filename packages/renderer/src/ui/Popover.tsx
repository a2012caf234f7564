import clsx from 'clsx'
import { type ComponentProps, type MouseEvent, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { createPortal } from 'react-dom'
import styles from './Popover.module.css'

const MARGIN = 6

/** Everything outside the topmost modal dialog is inert, so what floats above it must live inside it. */
const topLayerHost = (): Element =>
  Array.from(document.querySelectorAll('dialog:modal')).at(-1) ?? document.body

/** The pointer for a right click. For a button, or a menu opened by keyboard, the element. */
export function anchorOf(event: MouseEvent): DOMRect {
  const byPointer = event.type === 'contextmenu' && event.button === 2
  return byPointer ? new DOMRect(event.clientX, event.clientY) : event.currentTarget.getBoundingClientRect()
}

function place(element: HTMLElement, anchor: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = element
  const fitsAfter =
    document.dir === 'rtl' ? anchor.right - width < MARGIN : anchor.left + width <= innerWidth - MARGIN
  const left = fitsAfter ? anchor.left : anchor.right - width
  const top = anchor.bottom + height + MARGIN <= innerHeight ? anchor.bottom + 2 : anchor.top - height - 2
  element.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`
  element.style.top = `${Math.max(MARGIN, Math.min(top, innerHeight - height - MARGIN))}px`
}

/** Floats beside `anchor` until Escape or a click elsewhere, then gives the focus back. */
export function Popover({
  anchor,
  onClose,
  className,
  ...rest
}: ComponentProps<'div'> & { anchor: DOMRect; onClose: () => void }) {
  const ref = useRef<HTMLDivElement>(null)
  const close = useEffectEvent(onClose)

  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return undefined
    const opener = document.activeElement
    element.showPopover()
    place(element, anchor)
    ;(element.querySelector<HTMLElement>('input, button') ?? element).focus()

    const listeners = new AbortController()
    const options = { capture: true, signal: listeners.signal }
    addEventListener('pointerdown', (event) => event.composedPath().includes(element) || close(), options)
    addEventListener('resize', () => close(), options)
    addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape') return
        event.preventDefault()
        event.stopPropagation()
        close()
      },
      options,
    )
    return () => {
      listeners.abort()
      if (element.contains(document.activeElement) && opener instanceof HTMLElement)
        opener.focus({ preventScroll: true })
    }
  }, [anchor])

  return createPortal(
    <div ref={ref} popover="manual" tabIndex={-1} className={clsx(styles.popover, className)} {...rest} />,
    popoverHost(),
  )
}

/** Inside the main landmark when no dialog is open, so that screen readers can find it. */
function popoverHost(): Element {
  const host = topLayerHost()
  return host === document.body ? (document.querySelector('main') ?? host) : host
}
