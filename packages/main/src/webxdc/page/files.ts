import type { Webxdc } from '@webxdc/types'
import type { Shared } from '../contract.ts'

interface GivenFile {
  name?: unknown
  blob?: Blob
  base64?: string
  plainText?: string
}

async function bytesOf({ blob, base64, plainText }: GivenFile): Promise<Uint8Array> {
  if ([blob, base64, plainText].filter((content) => content != null).length !== 1)
    throw new TypeError('A file needs exactly one of blob, base64 and plainText')
  if (blob) return new Uint8Array(await blob.arrayBuffer())
  if (base64 != null) return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  return new TextEncoder().encode(plainText)
}

export async function toShared({ file, text }: { file?: GivenFile; text?: string }): Promise<Shared> {
  if (!file && !text) throw new TypeError('sendToChat needs a file or a text')
  if (!file) return { text: text ?? '', file: null }
  if (typeof file.name !== 'string' || file.name === '') throw new TypeError('A file needs a name')
  return { text: text ?? '', file: { name: file.name, bytes: await bytesOf(file) } }
}

export function importFiles({
  extensions = [],
  mimeTypes = [],
  multiple = false,
}: Parameters<Webxdc<unknown>['importFiles']>[0] = {}): Promise<File[]> {
  const input = document.createElement('input')
  Object.assign(input, { type: 'file', accept: [...extensions, ...mimeTypes].join(), multiple })
  // Without a click of the user Chromium shows no picker, and would never say so.
  if (!navigator.userActivation.isActive) return Promise.resolve([])
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(Array.from(input.files ?? []))
    input.click()
  })
}
