import { expect, test } from 'vitest'
import { replyContent } from './reply.ts'

const files = { save: async (name) => name }

test.each([
  ['text/plain', ' {name} \n', { text: '{name}' }],
  [undefined, 'pong', { text: 'pong' }],
  ['text/plain; charset=iso-8859-1', Buffer.from('é', 'latin1'), { text: 'é' }],
  ['application/json', '{"ok": true, "text": "Hi"}', { text: 'Hi' }],
  ['application/json', '"Hi"', { text: 'Hi' }],
  ['application/json', '{"load": 0.5}', { text: '{"load": 0.5}' }],
  ['application/json', 'not json', { text: 'not json' }],
  ['application/json', '{}', undefined],
  ['text/plain', '', undefined],
  ['application/pdf', '%PDF', { text: '', attachment: 'report.pdf' }],
  ['text/plain', Buffer.from([0xe9]), { text: '', attachment: 'report.txt' }],
])('an answer of type %s with %s', async (type, body, expected) => {
  const answer = { status: 200, headers: { 'content-type': type }, body: Buffer.from(body) }
  expect(await replyContent(files, new URL('http://service.test/report'), answer)).toEqual(expected)
})
