import type { T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { createContext, use } from 'react'

/** What every message needs to know of the chat around it. It changes rarely, so that messages rarely render. */
export interface Scene {
  chat: ChatRef
  traits: Pick<T.FullChat, 'chatType' | 'canSend' | 'isEncrypted' | 'isSelfTalk'>
  ownName: string
  toggleSelected: (messageId: number) => void
}

export const SceneContext = createContext<Scene | null>(null)

export function useScene(): Scene {
  const scene = use(SceneContext)
  if (!scene) throw new Error('A message was rendered outside a conversation')
  return scene
}
