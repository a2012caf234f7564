import { invoke, listen } from '../../core/bridge.ts'
import { dequeueLink, needsProfile, openLink, useLinkQueue } from '../../core/link-queue.ts'
import { useView } from '../../core/navigation.ts'
import { useProfiles } from '../../core/profiles.ts'
import { attempt } from '../../ui/toasts.tsx'
import { watchJoins } from '../join/index.ts'
import { watchPasteAndDrop } from './paste.ts'

/** Opens every way in, and shows the prompt of each link in the queue, one at a time. */
export function setUpLinks(): void {
  let isPrompting = false
  function promptNext() {
    const { links, holds } = useLinkQueue.getState()
    const hasProfile = useView.getState().accountId !== null
    const link = links.find((waiting) => hasProfile || !needsProfile(waiting))
    if (!link || isPrompting || holds > 0 || !useProfiles.getState().profiles) return
    isPrompting = true
    attempt(() =>
      import('./confirm-link.tsx')
        .then(({ confirmLink }) => confirmLink(link))
        .finally(() => {
          isPrompting = false
          dequeueLink(link)
        }),
    )
  }
  useLinkQueue.subscribe(promptNext)
  useView.subscribe(promptNext)
  useProfiles.subscribe(promptNext)

  const takeFromSystem = () => attempt(async () => (await invoke('links.take')).forEach(openLink))
  listen('links.arrived', takeFromSystem)
  takeFromSystem()
  watchPasteAndDrop()
  watchJoins()
}
