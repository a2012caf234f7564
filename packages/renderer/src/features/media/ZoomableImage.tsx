import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import styles from './Viewer.module.css'

export const MAX_ZOOM = 8

interface Props {
  src: string
  alt: string
  /** 1 fits the picture in. */
  zoom: number
  onZoom: (factor: number) => void
}

/** The wheel and a double click zoom around the pointer, and dragging pans. */
export function ZoomableImage({ src, alt, zoom, onZoom }: Props) {
  const frame = useRef<HTMLDivElement>(null)
  const last = useRef<{ zoom: number; pointer?: { x: number; y: number } }>({ zoom })

  useLayoutEffect(() => {
    const element = frame.current
    if (!element) return
    const { x, y } = last.current.pointer ?? { x: element.clientWidth / 2, y: element.clientHeight / 2 }
    const growth = zoom / last.current.zoom
    const [left, top] = [element.scrollLeft, element.scrollTop]
    element.style.setProperty('--zoom', String(zoom))
    element.scrollTo((left + x) * growth - x, (top + y) * growth - y)
    last.current = { zoom }
  }, [zoom])

  function zoomAt({ clientX, clientY }: { clientX: number; clientY: number }, factor: number) {
    const { left = 0, top = 0 } = frame.current?.getBoundingClientRect() ?? {}
    last.current.pointer = { x: clientX - left, y: clientY - top }
    onZoom(factor)
  }

  // React's own wheel listener is passive, and could not keep the picture from scrolling too.
  const handleWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault()
    zoomAt(event, Math.exp(-event.deltaY / 400))
  })
  useEffect(() => {
    const element = frame.current
    element?.addEventListener('wheel', handleWheel, { passive: false })
    return () => element?.removeEventListener('wheel', handleWheel)
  }, [])

  return (
    <div
      ref={frame}
      dir="ltr"
      tabIndex={0}
      className={styles.frame}
      data-zoomed={zoom > 1 || undefined}
      onDoubleClick={(event) => zoomAt(event, zoom > 1 ? 0 : 2.5)}
      onPointerMove={(event) =>
        event.buttons === 1 && event.currentTarget.scrollBy(-event.movementX, -event.movementY)
      }
    >
      <img src={src} alt={alt} draggable={false} decoding="async" />
    </div>
  )
}
