import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'

/** MP4 plays on phones. Chromium fills it with AAC where the system has an encoder, and with Opus elsewhere. */
const FORMATS = ['audio/mp4;codecs=mp4a.40.2', 'audio/mp4', 'audio/webm']

export interface Recording {
  /** Turns the microphone off. Every call gives the same file. */
  stop(): Promise<File>
}

export async function startRecording(): Promise<Recording> {
  const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch((error: unknown) => {
    const denied = error instanceof DOMException && error.name === 'NotAllowedError'
    throw new UserError(t(denied ? 'composer.microphoneDenied' : 'composer.noMicrophone'), error)
  })
  const mimeType = FORMATS.find((type) => MediaRecorder.isTypeSupported(type)) ?? ''
  const recorder = new MediaRecorder(stream, { mimeType, audioBitsPerSecond: 96_000 })
  const chunks: Blob[] = []
  recorder.addEventListener('dataavailable', ({ data }) => chunks.push(data))
  const file = new Promise<File>((resolve) => {
    recorder.addEventListener('stop', () =>
      resolve(new File(chunks, mimeType.includes('mp4') ? 'voice.m4a' : 'voice.webm')),
    )
  })
  recorder.start()
  return {
    stop() {
      recorder.stop()
      for (const track of stream.getTracks()) track.stop()
      return file
    },
  }
}
