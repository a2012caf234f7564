import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { SendHorizontal, Square, Trash2 } from 'lucide-react'
import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { stageFile } from '../../core/files.ts'
import { formatClock } from '../../lib/format.ts'
import { useEscape } from '../../lib/use-escape.ts'
import { IconButton } from '../../ui/Button.tsx'
import { attempt, showError } from '../../ui/toasts.tsx'
import { addToDraft, sendDraft } from '../drafts/index.ts'
import styles from './Composer.module.css'
import { type Recording, startRecording } from './recording.ts'

type Ending = 'discard' | 'keep' | 'send'

/** Records while mounted. Leaving the chat keeps the recording in the draft. */
export function VoiceRecorder({
  chat,
  onSent,
  onDone,
}: {
  chat: ChatRef
  onSent: () => void
  onDone: () => void
}) {
  const [seconds, setSeconds] = useState(0)
  const ending = useRef<Ending>('keep')
  const sendButton = useRef<HTMLButtonElement>(null)

  const fail = useEffectEvent((error: unknown) => {
    showError(error)
    onDone()
  })
  const finish = useEffectEvent(async (recording: Recording | void) => {
    const file = await recording?.stop()
    if (!file || file.size === 0 || ending.current === 'discard') return
    addToDraft(chat, { attachments: [{ ...(await stageFile(file)), viewType: 'Voice' }] })
    if (ending.current !== 'send') return
    sendDraft(chat)
    onSent()
  })

  useEffect(() => {
    const started = startRecording().catch(fail)
    const timer = setInterval(() => setSeconds((elapsed) => elapsed + 1), 1000)
    sendButton.current?.focus()
    return () => {
      clearInterval(timer)
      attempt(() => started.then(finish))
    }
  }, [])

  function end(how: Ending) {
    ending.current = how
    onDone()
  }

  useEscape(() => end('keep'))

  return (
    <div className={styles.composer}>
      <div className={styles.row}>
        <IconButton icon={Trash2} label={t('composer.discardRecording')} onClick={() => end('discard')} />
        <p role="timer" className={styles.recording}>
          {t('composer.recording', { time: formatClock(seconds) })}
        </p>
        <IconButton icon={Square} label={t('composer.stopRecording')} onClick={() => end('keep')} />
        <IconButton
          ref={sendButton}
          variant="primary"
          icon={SendHorizontal}
          label={t('composer.send')}
          onClick={() => end('send')}
        />
      </div>
    </div>
  )
}
