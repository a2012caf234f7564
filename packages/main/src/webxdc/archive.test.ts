import { UserError } from '@estuary/shared/errors'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { declaring, openArchive, zip } from './test/archives.ts'

const page = { 'index.html': '<p>Hello</p>' }
const MiB = 2 ** 20

test.each([
  ['an empty file', () => Buffer.alloc(0), 'not a ZIP archive'],
  ['a cut-off archive', () => zip(page).subarray(0, -10), 'not a ZIP archive'],
  ['a page in a folder', () => zip({ 'app/index.html': '' }), 'no index.html'],
  [
    'a large entry',
    () => declaring(64 * MiB + 1, zip({ ...page, big: 'x' })),
    'big unpacks to more than 64 MiB',
  ],
  ['a large manifest', () => zip({ ...page, 'manifest.toml': ' '.repeat(MiB + 1) }), 'more than 1 MiB'],
  [
    'a manifest that hides its size',
    () => declaring(5, zip({ ...page, 'manifest.toml': ' '.repeat(MiB) })),
    'manifest.toml does not unpack',
  ],
  ['a later API', () => zip({ ...page, 'manifest.toml': 'name = "A"\nmin_api = 2' }), 'newer version'],
  [
    'too many files',
    () => zip(Object.fromEntries(Array.from({ length: 20_001 }, (_, n) => [n, '']))),
    '20,000 files',
  ],
])('refuses %s', async (_name, bytes, cause) => {
  await expect(openArchive(bytes())).rejects.toThrow(cause)
})

test('names that other clients accept do not make it refuse an app', async () => {
  const archive = await openArchive(zip({ ...page, '../up': 'a', '/root': 'b', 'é ü.txt': 'c' }))
  expect(String(await archive.read('é ü.txt'))).toBe('c')
})

test('an entry stops at its declared size', async () => {
  const archive = await openArchive(declaring(100, zip({ ...page, bomb: new Uint8Array(8 * MiB) })))
  let bytes = 0
  const drain = async () => {
    for await (const chunk of archive.chunks('bomb')) bytes += chunk.length
  }
  await expect(drain()).rejects.toThrow('bomb does not unpack')
  expect(bytes).toBeLessThanOrEqual(100)
})

test('whichever bytes are damaged, it opens or says why not', async () => {
  const sound = zip({ ...page, 'manifest.toml': 'name = "App"' })
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const bytes = Buffer.from(sound)
      for (const [at, value] of changes) bytes[at] = value
      const result = await openArchive(bytes).catch((error) => error)
      expect(result instanceof UserError || result.paths.includes('index.html')).toBe(true)
    }),
  )
})
