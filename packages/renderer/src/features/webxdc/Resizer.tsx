import { t } from '@estuary/shared/i18n'
import type { KeyboardEvent, PointerEvent, RefObject } from 'react'
import { changeSettings } from '../../core/host.ts'
import { attempt } from '../../ui/toasts.tsx'
import styles from './Panel.module.css'

const WIDTH = { least: 300, most: 1600, step: 24 }

interface Props {
  panel: RefObject<HTMLElement | null>
  width: number
  /** The width while the pointer is down, and undefined afterwards. */
  onDrag: (width: number | undefined) => void
}

const clamp = (width: number) => Math.round(Math.min(WIDTH.most, Math.max(WIDTH.least, width)))

export function Resizer({ panel, width, onDrag }: Props) {
  const save = (next: number) => attempt(() => changeSettings({ appPanelWidth: clamp(next) }))
  // The style sheet keeps room for the chat, so the panel can be narrower than was asked.
  const shownWidth = () => panel.current?.offsetWidth ?? width

  function drag({ currentTarget, pointerId, clientX }: PointerEvent) {
    const box = panel.current?.getBoundingClientRect()
    if (box && currentTarget.hasPointerCapture(pointerId))
      onDrag(clamp(document.dir === 'rtl' ? clientX - box.left : box.right - clientX))
  }

  function step(event: KeyboardEvent) {
    const by = { ArrowLeft: WIDTH.step, ArrowRight: -WIDTH.step }[event.key]
    if (!by) return
    event.preventDefault()
    save(shownWidth() + (document.dir === 'rtl' ? -by : by))
  }

  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={t('webxdc.resize')}
      aria-orientation="vertical"
      aria-valuemin={WIDTH.least}
      aria-valuemax={WIDTH.most}
      aria-valuenow={width}
      className={styles.resizer}
      onKeyDown={step}
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId)
        onDrag(shownWidth())
      }}
      onPointerMove={drag}
      onLostPointerCapture={() => {
        save(shownWidth())
        onDrag(undefined)
      }}
    />
  )
}
