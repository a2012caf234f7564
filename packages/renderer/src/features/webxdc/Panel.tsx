import { t } from '@estuary/shared/i18n'
import type { OpenApp } from '@estuary/shared/ipc'
import clsx from 'clsx'
import { useEffect, useRef, useState } from 'react'
import { useSetting } from '../../core/host.ts'
import { focusComposer } from '../drafts/index.ts'
import { AppHeader } from './AppHeader.tsx'
import { AppIcon } from './AppIcon.tsx'
import { AppView } from './AppView.tsx'
import styles from './Panel.module.css'
import { Resizer } from './Resizer.tsx'
import { appKey, showApp, usePanel } from './store.ts'
import { useAppInfo } from './use-app-info.ts'

/** An app that goes must not leave the keyboard with nothing. */
function returnFocus(): void {
  if (document.activeElement === document.body) focusComposer()
}

export function Panel() {
  const { apps, shown, folded } = usePanel()
  const savedWidth = useSetting('appPanelWidth')
  const [draggedWidth, setDraggedWidth] = useState<number>()
  const ref = useRef<HTMLElement>(null)
  const current = apps.find((app) => appKey(app) === shown?.key) ?? apps.at(-1)
  const width = draggedWidth ?? savedWidth

  useEffect(() => returnFocus, [apps.length])

  return (
    <aside
      ref={ref}
      aria-label={t('webxdc.apps')}
      className={clsx(styles.panel, folded && styles.folded, draggedWidth !== undefined && styles.dragging)}
      style={folded ? undefined : { inlineSize: width }}
    >
      {!folded && <Resizer panel={ref} width={width} onDrag={setDraggedWidth} />}
      {!folded && current && <AppHeader key={appKey(current)} app={current} />}
      {(folded || apps.length > 1) && (
        <div role="group" aria-label={t('webxdc.openApps')} className={styles.switcher}>
          {apps.map((app) => (
            <Switch key={appKey(app)} app={app} isCurrent={!folded && app === current} />
          ))}
        </div>
      )}
      {/* A webview that moves in the document starts over, so all stay where they are and only hide. */}
      {apps.map((app) => (
        <AppView key={`${appKey(app)}-${app.run}`} app={app} hidden={folded || app !== current} />
      ))}
    </aside>
  )
}

function Switch({ app, isCurrent }: { app: OpenApp; isCurrent: boolean }) {
  const info = useAppInfo(app).value
  const name = info?.document || app.name
  return (
    <button
      type="button"
      aria-label={t('webxdc.show', { name })}
      aria-current={isCurrent}
      title={name}
      onClick={() => showApp(app)}
    >
      <AppIcon icon={info?.icon} size={24} />
      <bdi className="ellipsis">{name}</bdi>
    </button>
  )
}
