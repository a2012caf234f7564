import { extensionOf } from '@estuary/shared/files'
import type { AppRequest, OpenApp } from '@estuary/shared/ipc'
import { invoke, listen } from '../../core/bridge.ts'
import { stageFile } from '../../core/files.ts'
import { attempt } from '../../ui/toasts.tsx'
import { showApp, usePanel, watchCover } from './store.ts'

async function handle(request: AppRequest): Promise<void> {
  if (request.kind === 'show') showApp(request.app)
  else await (await import('./requests.tsx')).ask(request)
}

async function takeRequests(): Promise<void> {
  for (const request of await invoke('webxdc.takeRequests')) attempt(() => handle(request))
}

/** A conversation attaches what is dropped on it. An app that is dropped anywhere else asks for its chat. */
function takeDroppedApps(event: DragEvent): void {
  const files = Array.from(event.dataTransfer?.files ?? []).filter(({ name }) => extensionOf(name) === 'xdc')
  if (event.defaultPrevented || files.length === 0) return
  event.preventDefault()
  for (const file of files)
    attempt(async () => handle({ kind: 'openFile', attachment: await stageFile(file) }))
}

export function setUpWebxdc(): void {
  const setApps = (apps: OpenApp[]) =>
    usePanel.setState({ apps: apps.filter(({ place }) => place === 'panel') })
  watchCover()
  listen('webxdc.changed', setApps)
  listen('webxdc.requestsWaiting', () => attempt(takeRequests))
  document.addEventListener('drop', takeDroppedApps)
  // After a crash of this page, main still has the apps that were open.
  attempt(async () => setApps(await invoke('webxdc.list')))
  attempt(takeRequests)
}
