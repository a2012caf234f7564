import type { Bridge, Reply } from '@estuary/shared/ipc'
import { contextBridge, ipcRenderer } from 'electron'

const bridge: Bridge = {
  invoke: (name, argument) => ipcRenderer.invoke(name, argument),
  invokeSync: (name, argument) => ipcRenderer.sendSync(name, argument) as Reply<never>,
  on(name, listener) {
    // The event object stays here: its `sender` would hand the page all of ipcRenderer.
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]) => listener(payload)
    ipcRenderer.on(name, forward)
    return () => void ipcRenderer.off(name, forward)
  },
}

contextBridge.exposeInMainWorld('estuary', bridge)
