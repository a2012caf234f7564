import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import type { Locator } from '@playwright/test'
import jsQR from 'jsqr'
import QRCode from 'qrcode'
import sharp from 'sharp'
import { type App, expect, expectAccessible } from '../support/index.ts'

export interface NamedFile {
  name: string
  mimeType: string
  buffer: Buffer
}

export const qrImage = async (text: string): Promise<NamedFile> => ({
  name: 'code.png',
  mimeType: 'image/png',
  buffer: await QRCode.toBuffer(text, { scale: 5 }),
})

export const canvas = (width: number, height: number) =>
  sharp({ create: { width, height, channels: 3, background: '#8a9' } })

export const openScanner = (app: App) => app.button('Scan a QR code').first().click()

/** One plain pass of jsQR, which is less forgiving than the app's decoder. */
export async function readCode(image: Buffer): Promise<string | undefined> {
  const { data, info } = await sharp(image).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  return jsQR(new Uint8ClampedArray(data), info.width, info.height)?.data
}

/** Sends the event itself, since Playwright can neither drag a file in nor put one on the clipboard. */
export async function bring(
  target: Locator,
  how: 'paste' | 'drop',
  content: string | NamedFile,
): Promise<void> {
  const plain =
    typeof content === 'string' ? content : { ...content, buffer: content.buffer.toString('base64') }
  await target.evaluate(
    (element, { type, brought }) => {
      const data = new DataTransfer()
      if (typeof brought === 'string') data.setData('text/plain', brought)
      else {
        const bytes = Uint8Array.from(atob(brought.buffer), (char) => char.charCodeAt(0))
        data.items.add(new File([bytes], brought.name, { type: brought.mimeType }))
      }
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data }
      element.dispatchEvent(
        type === 'paste' ? new ClipboardEvent(type, options) : new DragEvent(type, options),
      )
    },
    { type: how, brought: plain },
  )
}

export const paste = (app: App, content: string | NamedFile) =>
  bring(app.page.locator('body'), 'paste', content)

export const dialog = (app: App, name: string | RegExp) => app.page.getByRole('dialog', { name })

export const press = (scope: Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true }).click()

/** Presses a button of the topmost dialog, and waits for that dialog to close. */
export async function answer(app: App, name: string): Promise<void> {
  const prompt = await app.dialog.elementHandle()
  await press(app.dialog, name)
  await prompt?.waitForElementState('hidden')
}

/** Checks what is on screen with axe, and that in the smallest window nothing sticks out sideways. */
export async function expectUsable(app: App): Promise<void> {
  await expectAccessible(app.page)
  const [width, height] = await app.page.evaluate(() => [innerWidth, innerHeight] as const)
  await app.resize(360, 600)
  const tooWide = await app.page.evaluate(() =>
    Array.from(document.querySelectorAll('main *'))
      .filter((element) => element.matches('dialog *') || !document.querySelector('dialog'))
      .filter(
        (element) => getComputedStyle(element).overflowY === 'auto' && !element.matches('[role=tablist]'),
      )
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.outerHTML.slice(0, 120)),
  )
  expect(tooWide).toEqual([])
  await app.resize(width, height)
}

/** A TCP server on this machine, which ends its connections when it is disposed. */
export async function serve(onConnection: (socket: Socket) => unknown) {
  const sockets: Socket[] = []
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}))
    onConnection(socket)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = server.address()
  return {
    port: typeof address === 'object' ? address?.port : 0,
    connections: () => sockets.length,
    [Symbol.dispose]() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}

/** A SOCKS5 proxy without a login, which passes every connection on to `host`. */
export const socksProxy = (host: string) =>
  serve((socket) =>
    socket.once('data', () => {
      socket.write(Buffer.from([5, 0]))
      socket.once('data', (request: Buffer) => {
        const target = connect(request.readUInt16BE(request.length - 2), host).on('error', () =>
          socket.destroy(),
        )
        socket.on('close', () => target.destroy()).write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]))
        socket.pipe(target).pipe(socket)
      })
    }),
  )
