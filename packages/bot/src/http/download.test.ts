import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { PNG, service } from '../test/fixtures.ts'
import { isPublicAddress, mayFetchFrom } from './addresses.ts'
import { download, RefusedError } from './download.ts'
import { request, TooLargeError } from './request.ts'

const signal = new AbortController().signal
const get = (url, allowed) =>
  download(url, { allow_private_attachments: allowed, max_attachment_mib: 1 }, signal)

test('the rule: only addresses of the open internet are public', () => {
  const closed = `127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.1 198.18.0.1
    224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 fec0::1 ff02::1 ::a00:1 64:ff9b::a00:1 2002:a00:1:: nonsense`
  expect(closed.split(/\s+/).filter(isPublicAddress)).toEqual([])
  expect(['172.15.255.255', '172.32.0.0', '11.0.0.1', '2a00::1'].every(isPublicAddress)).toBe(true)
  expect(mayFetchFrom('nas', '10.0.0.2', false)).toBe(false)
  expect(mayFetchFrom('nas', '10.0.0.2', ['other', '10.0.0.3'])).toBe(false)
  for (const allowed of [true, ['NAS'], ['10.0.0.2']])
    expect(mayFetchFrom('nas', '10.0.0.2', allowed)).toBe(true)
})

test('the rule: an IPv4 address is judged the same inside an IPv6 one', async () => {
  await fc.assert(
    fc.property(fc.ipV4(), (address) => isPublicAddress(`::ffff:${address}`) === isPublicAddress(address)),
  )
})

test('a private listener gets no request unless it is allowed, however its address is spelled', async () => {
  const { port, requests } = await service({
    '/a%20b': (response) => response.setHeader('content-type', 'image/png').end(PNG),
  })
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])
    await expect(get(`http://${host}:${port}/a%20b`, false)).rejects.toThrow(/private address/)
  expect(requests).toEqual([])
  expect(await get(`http://localhost:${port}/a%20b`, true)).toEqual({ name: 'a b.png', content: PNG })
})

test('each redirect is checked again', async () => {
  const to = (location) => (response) => response.writeHead(302, { location: location() }).end()
  const own = await service({
    '/near': to(() => '/file.txt'),
    '/far': to(() => `${own.url}/secret`),
    '/scheme': to(() => 'data:,x'),
    '/loop': to(() => '/loop'),
    '/file.txt': (response) => response.end('x'),
  })
  const viaName = (path) => get(`http://localhost:${own.port}${path}`, ['localhost'])
  expect((await viaName('/near')).name).toBe('file.txt')
  await expect(viaName('/far')).rejects.toThrow('127.0.0.1 is a private address')
  await expect(viaName('/scheme')).rejects.toThrow('not an http or https URL')
  await expect(viaName('/loop')).rejects.toThrow('more than 5 times')
  expect(own.to('/secret')).toEqual([])
  for (const link of [import.meta.url, import.meta.filename, 'data:,x'])
    await expect(get(link, true)).rejects.toThrow(RefusedError)
})

test('an answer that never ends is cut off by size or by time', async () => {
  const { url } = await service({
    '/flood': (response) => response.write(Buffer.alloc(2 * 1024 * 1024)),
    '/drip': (response) => response.write('x'),
  })
  await expect(get(`${url}/flood`, true)).rejects.toThrow(TooLargeError)
  await expect(request(new URL(`${url}/drip`), { maxBytes: 10, timeoutMs: 100, signal })).rejects.toThrow(
    'in time',
  )
})
