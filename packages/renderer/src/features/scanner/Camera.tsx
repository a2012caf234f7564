import { toProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { CameraOff } from 'lucide-react'
import { useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react'
import { changeSettings, useSetting } from '../../core/host.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { Select } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './scanner.module.css'
import { listCameras, watchCamera } from './watch-camera.ts'

type State = { kind: 'starting' } | { kind: 'playing'; deviceId: string } | { kind: 'failed'; error: unknown }

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener)
  return () => document.removeEventListener('visibilitychange', listener)
}

/** The preview, until the first code. `onCodes` is called once. */
export function Camera({ onCodes }: { onCodes: (codes: string[]) => void }) {
  const video = useRef<HTMLVideoElement>(null)
  const preferred = useSetting('camera')
  const [state, setState] = useState<State>({ kind: 'starting' })
  const [tries, setTries] = useState(0)
  const cameras = useQuery([state.kind], listCameras, { keepPrevious: true }).value ?? []
  // A window in the tray must not leave the camera on.
  const hidden = useSyncExternalStore(onVisibilityChange, () => document.hidden)
  const found = useEffectEvent(onCodes)

  useEffect(() => {
    if (!video.current || hidden) return undefined
    const stop = new AbortController()
    const { signal } = stop
    const onStarted = (deviceId: string) => setState({ kind: 'playing', deviceId })
    watchCamera({ video: video.current, deviceId: preferred, signal, onStarted }).then(
      (codes) => signal.aborted || found(codes),
      (error: unknown) => signal.aborted || setState({ kind: 'failed', error }),
    )
    return () => stop.abort()
  }, [preferred, tries, hidden])

  return (
    <>
      <div className={styles.preview} data-state={state.kind}>
        <video
          ref={video}
          aria-label={t('scanner.preview')}
          autoPlay
          muted
          hidden={state.kind === 'failed'}
        />
        {state.kind === 'failed' && (
          <div className={styles.failure}>
            <CameraOff size={28} />
            <p role="status">{toProblem(state.error).message ?? t('scanner.cameraFailed')}</p>
            <Button variant="quiet" onClick={() => setTries(tries + 1)}>
              {t('common.retry')}
            </Button>
          </div>
        )}
      </div>
      {cameras.length > 1 && (
        <Select
          label={t('scanner.camera')}
          value={state.kind === 'playing' ? state.deviceId : preferred}
          options={cameras.map(({ deviceId, label }) => ({
            value: deviceId,
            label: label || t('scanner.camera'),
          }))}
          onChange={(camera) => attempt(() => changeSettings({ camera }))}
        />
      )}
    </>
  )
}
