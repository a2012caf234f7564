import type { ChatRef } from '@estuary/shared/drafts'
import { type DragEvent, useState } from 'react'
import { attachFiles } from '../drafts/index.ts'

/** Files dropped on the conversation are attached. Anything else is left to the link queue. */
export function useFileDrop(chat: ChatRef, enabled: boolean) {
  const [active, setActive] = useState(false)
  const accepts = (event: DragEvent) => enabled && event.dataTransfer.types.includes('Files')
  const handlers = {
    onDragOver(event: DragEvent) {
      if (!accepts(event)) return
      event.preventDefault()
      setActive(true)
    },
    onDragLeave(event: DragEvent) {
      if (!(event.relatedTarget instanceof Node && event.currentTarget.contains(event.relatedTarget)))
        setActive(false)
    },
    onDrop(event: DragEvent) {
      setActive(false)
      if (!accepts(event)) return
      event.preventDefault()
      void attachFiles(chat, Array.from(event.dataTransfer.files))
    },
  }
  return { active, handlers }
}
