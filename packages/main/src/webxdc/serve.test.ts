import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { serve } from './serve.ts'
import { openArchive, zip } from './test/archives.ts'
import { resolveHref, rootOf } from './urls.ts'

const root = rootOf({ accountId: 1, messageId: 12 })

async function siteWith(files) {
  const archive = await openArchive(zip({ 'index.html': 'first', ...files }))
  const site = { root, archive, apiScript: import.meta.filename, onDamage: vi.fn() }
  return { site, get: (path, headers = {}) => serve(site, new Request(new URL(path, root), { headers })) }
}

test('finds files by their escaped names, and folders by their index', async () => {
  const { get } = await siteWith({ 'a b/ü.txt': 'escaped', '100%.txt': 'percent', 'docs/index.html': 'docs' })
  const texts = ['', 'a b/ü.txt?v=1', '100%.txt', 'docs/'].map(async (path) => (await get(path)).text())
  expect(await Promise.all(texts)).toEqual(['first', 'escaped', 'percent', 'docs'])
})

test("webxdc.js is the host's, unless a folder has its own", async () => {
  const { get, site } = await siteWith({ 'webxdc.js': 'simulator', 'lib/webxdc.js': 'module' })
  const api = readFileSync(site.apiScript, 'utf8')
  const texts = ['webxdc.js', 'pages/webxdc.js', 'lib/webxdc.js'].map(async (path) =>
    (await get(path)).text(),
  )
  expect(await Promise.all(texts)).toEqual([api, api, 'module'])
})

test('refusals carry the policy too', async () => {
  const { get } = await siteWith({})
  const responses = await Promise.all([
    get('missing'),
    get('webxdc://1-13.app/index.html'),
    get('index.html', { Range: 'bytes=99-' }),
    serve(undefined, new Request(root)),
  ])
  expect(responses.map(({ status }) => status)).toEqual([404, 403, 416, 403])
  for (const { headers } of responses)
    expect(headers.get('Content-Security-Policy')).toContain("default-src 'self'")
})

test('any range is those bytes, and stopping early harms no later request', async () => {
  const sound = randomBytes(200_000)
  const { get, site } = await siteWith({ 'a.ogg': sound })
  const offset = fc.nat(sound.length - 1)
  await fc.assert(
    fc.asyncProperty(offset, offset, async (a, b) => {
      const [start, end] = [Math.min(a, b), Math.max(a, b)]
      await (await get('a.ogg')).body.cancel()
      const response = await get('a.ogg', { Range: `bytes=${start}-${end}` })
      expect(sound.subarray(start, end + 1).equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
    }),
    { numRuns: 30 },
  )
  expect(site.onDamage).not.toHaveBeenCalled()
})

test('an href stays inside its app', async () => {
  expect(resolveHref(root, '#vote')).toBe(`${root}index.html#vote`)
  expect(resolveHref(root, '/a/b.html?c')).toBe(`${root}a/b.html?c`)
  const piece = fc.constantFrom(
    '/',
    '\\',
    '..',
    '@',
    ':',
    '\t',
    'webxdc:',
    'javascript:',
    'https:',
    '1-12.app',
    '1-13.app',
  )
  await fc.assert(
    fc.property(fc.string({ unit: fc.oneof(piece, fc.string({ maxLength: 2 })) }), (href) => {
      expect(new URL(resolveHref(root, href))).toMatchObject({
        protocol: 'webxdc:',
        host: '1-12.app',
        username: '',
      })
    }),
  )
})
