import type { SendingStatusUpdate, Webxdc } from '@webxdc/types'

declare const webxdc: Webxdc<unknown>

export const self = { id: webxdc.selfAddr, name: webxdc.selfName }

export const send = <Payload>(update: SendingStatusUpdate<Payload>): void => webxdc.sendUpdate(update, '')

/** Hands every payload to `apply`, and renders once for each batch. */
export function follow(apply: (payload: unknown) => void, render: () => void): void {
  void webxdc
    .setUpdateListener(({ payload, serial, max_serial: lastSerial }) => {
      apply(payload)
      if (serial === lastSerial) render()
    }, 0)
    .then(render)
}

/** Random enough to tell entries apart. `randomUUID` is missing in some hosts. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-')
