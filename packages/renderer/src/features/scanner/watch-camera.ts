import { UserError } from '@estuary/shared/errors'
import { type MessageKey, t } from '@estuary/shared/i18n'
import { pause } from '../../lib/pause.ts'
import { Decoder } from './decode/decoder.ts'

const FRAME_PAUSE_MS = 80

const CAUSES: Record<string, MessageKey> = {
  NotFoundError: 'scanner.noCamera',
  NotAllowedError: 'scanner.cameraDenied',
  NotReadableError: 'scanner.cameraBusy',
}

interface Watch {
  video: HTMLVideoElement
  /** The preferred camera. If it is gone, another is used. */
  deviceId: string
  signal: AbortSignal
  onStarted: (deviceId: string) => void
}

/** Plays a camera until it shows a code or the signal fires. The camera is off again however it ends. */
export async function watchCamera({ video, deviceId, signal, onStarted }: Watch): Promise<string[]> {
  const stream = await openCamera(deviceId)
  const [track] = stream.getVideoTracks()
  const decoder = new Decoder()
  const stop = () => {
    track?.stop()
    decoder.close()
  }
  signal.addEventListener('abort', stop)
  try {
    // The scanner may have closed while the camera was starting.
    if (signal.aborted) return []
    video.srcObject = stream
    onStarted(track?.getSettings().deviceId ?? '')
    while (!signal.aborted) {
      if (track?.readyState !== 'live') throw new UserError(t('scanner.cameraLost'))
      const hasFrame = video.readyState >= video.HAVE_CURRENT_DATA
      const codes = hasFrame
        ? await decoder.find({ kind: 'frame', source: await createImageBitmap(video) })
        : []
      if (codes.length > 0) return codes
      await pause(FRAME_PAUSE_MS)
    }
    return []
  } finally {
    stop()
  }
}

async function openCamera(deviceId: string): Promise<MediaStream> {
  const open = (device: MediaTrackConstraints) =>
    navigator.mediaDevices.getUserMedia({ video: { width: 1280, height: 720, ...device } })
  try {
    const isPresent = (await listCameras()).some((camera) => deviceId && camera.deviceId === deviceId)
    return await open(isPresent ? { deviceId: { exact: deviceId } } : {})
  } catch (error) {
    const cause = error instanceof Error ? CAUSES[error.name] : undefined
    throw cause ? new UserError(t(cause)) : new UserError(t('scanner.cameraFailed'), error)
  }
}

export async function listCameras(): Promise<MediaDeviceInfo[]> {
  return (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput')
}
