import { Peer, Relay } from '@estuary/relay'
import { formatLogin, parseLink } from '@estuary/shared/links'
import { formatVcards, readVcards } from '@estuary/shared/vcard'
import * as fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'

// What the parser hands to the core must mean the same there.

let relay, ana, bo

beforeAll(async () => {
  relay = await Relay.start()
  ;[ana, bo] = await Promise.all([Peer.start(relay, { name: 'Ana' }), Peer.start(relay, { name: 'Bo' })])
})
afterAll(async () => {
  await Promise.all([ana.close(), bo.close()])
  await relay.close()
})

test('the core reads a rewritten invite as it reads its own', async () => {
  await ana.rpc.addTransportFromQr(ana.accountId, relay.loginLink())
  const name = fc.stringMatching(/^[a-zé表+&%#=?.!()][a-z +&%#=?]{0,8}[a-z.)]$/)
  await fc.assert(
    fc.asyncProperty(name, fc.boolean(), async (chatName, isChannel) => {
      const chatId = await (isChannel
        ? ana.rpc.createBroadcast(ana.accountId, chatName)
        : ana.rpc.createGroupChat(ana.accountId, chatName, false))
      const invite = await ana.invite(chatId)
      const { text } = parseLink(`“${invite.replaceAll('&', '&amp;')}”`)
      expect(await bo.rpc.checkQr(bo.accountId, text)).toEqual(await bo.rpc.checkQr(bo.accountId, invite))
      expect(text.match(/&\w+=/g)).toEqual(invite.match(/&\w+=/g))
    }),
    { numRuns: 25 },
  )
})

test('a password reaches the core whole', async () => {
  const password = 'a+b c&d=e#f://ü%41.'
  const { login } = parseLink(relay.loginLink('odd+one'))
  await bo.rpc.addTransportFromQr(bo.accountId, parseLink(formatLogin({ ...login, password })).text)
  expect(await bo.rpc.listTransports(bo.accountId)).toContainEqual(
    expect.objectContaining({ addr: login.address, password }),
  )
})

test('a card keeps its name, key, photo and note', async () => {
  const [card] = readVcards(await bo.rpc.makeVcard(bo.accountId, [1])).cards
  const photo =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
  const changed = { ...card, name: 'Lind, Bo; A\\B', note: 'One\nTwo', photo }
  const [id] = await ana.rpc.importVcardContents(ana.accountId, formatVcards([changed]))
  expect(await ana.rpc.getContact(ana.accountId, id)).toMatchObject({
    displayName: changed.name,
    status: changed.note,
    e2eeAvail: true,
    profileImage: expect.any(String),
  })
})
