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

// This runs while the page still waits for the graphics process. The first date and the first text each
// take tens of milliseconds, to load locale data and to match fonts, and the first screen needs both.
const sample = new Intl.DateTimeFormat(undefined, { hour: 'numeric', minute: '2-digit' }).format(0)
const canvas = new OffscreenCanvas(1, 1).getContext('2d')
if (canvas) canvas.font = '14px system-ui, sans-serif'
canvas?.measureText(sample)
