import { t } from '@estuary/shared/i18n'
import type { Join } from '@estuary/shared/links'
import { create } from 'zustand'
import { invoke, listen } from '../../core/bridge.ts'
import { onCoreEvent, rpc } from '../../core/client.ts'
import { useView } from '../../core/navigation.ts'
import { attempt, toast } from '../../ui/toasts.tsx'

/** How long the finished steps stay in the chat. */
const FINISHED_MS = 2500

const useJoins = create<{ pending: Join[]; finished: Join[] }>(() => ({ pending: [], finished: [] }))

const joinOf = (joins: Join[], accountId: number, chatId: number) =>
  joins.find((join) => join.accountId === accountId && join.chatId === chatId)

/** The join that this chat waits for. */
export const useJoin = (accountId: number, chatId: number) =>
  useJoins(({ pending }) => joinOf(pending, accountId, chatId))

export const useFinishedJoin = (accountId: number, chatId: number) =>
  useJoins(({ finished }) => joinOf(finished, accountId, chatId))

/** Mirrors main's joins, and tells both sides when one is complete. */
export function watchJoins(): void {
  listen('joins.changed', (pending) => useJoins.setState({ pending }))
  attempt(async () => useJoins.setState({ pending: await invoke('joins.all') }))
  listen('joins.finished', (join) => attempt(() => showFinished(join)))

  // Each further try of a joiner ends in the same event again.
  let lastJoiner = ''
  onCoreEvent('SecurejoinInviterProgress', ({ contactId, chatId, chatType }, accountId) => {
    const joiner = `${accountId} ${chatId} ${contactId}`
    if (joiner === lastJoiner) return
    lastJoiner = joiner
    attempt(async () => {
      const { displayName: name } = await rpc.getContact(accountId, contactId)
      if (chatType === 'Single') return toast(t('join.someoneConnected', { name }))
      toast(t('join.someoneJoined', { name, chat: (await rpc.getBasicChatInfo(accountId, chatId)).name }))
    })
  })
}

async function showFinished(join: Join): Promise<void> {
  useJoins.setState(({ finished }) => ({ finished: [...finished, join] }))
  setTimeout(() => useJoins.setState(({ finished }) => ({ finished: finished.slice(1) })), FINISHED_MS)
  const { accountId, chatId } = useView.getState()
  if (accountId === join.accountId && chatId === join.chatId) return
  const { name } = await rpc.getBasicChatInfo(join.accountId, join.chatId)
  toast(t(join.to === 'contact' ? 'join.connectedWith' : 'join.joinedChat', { name }))
}
