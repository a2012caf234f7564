import { contextBridge, ipcRenderer } from 'electron'
import { type Host, PAGE_CHANNELS, type PageReply } from '../webxdc/contract.ts'

function unwrap(reply: unknown): never {
  const result = reply as PageReply<never>
  if (!result.ok) throw new Error(result.error)
  return result.value
}

// The channels are fixed here, so that an app cannot name one of the main window's.
const host: Host = {
  call: (...call) => ipcRenderer.invoke(PAGE_CHANNELS.call, ...call).then(unwrap),
  callSync: (...call) => unwrap(ipcRenderer.sendSync(PAGE_CHANNELS.call, ...call)),
  on(name, listener) {
    ipcRenderer.on(PAGE_CHANNELS.event, (_event, sent, payload: Parameters<typeof listener>[0]) => {
      if (sent === name) listener(payload)
    })
  },
}

contextBridge.exposeInMainWorld('webxdcHost', host)

// A click by a screen reader comes without the mouse or key event that main watches for.
addEventListener(
  'click',
  ({ isTrusted }) =>
    isTrusted && navigator.userActivation.isActive && ipcRenderer.send(PAGE_CHANNELS.clicked),
  { capture: true },
)
