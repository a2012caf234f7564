import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { LIMITS } from '../limits/index.ts'
import { formatVcards, readVcards } from './index.ts'

const card = (...lines) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n')
const EMAIL = 'EMAIL:zoe@relay.example'
const PLAIN = card('VERSION:3.0', 'FN:Zoë Müller', EMAIL)
const ZOE = { name: 'Zoë Müller', address: 'zoe@relay.example' }
const latin1 = (text) => Buffer.from(text, 'latin1')

test.each(
  Object.entries({
    'UTF-8': Buffer.from(PLAIN),
    'a byte-order mark': Buffer.from(`\uFEFF${PLAIN}`),
    'UTF-16': Buffer.from(`\uFEFF${PLAIN}`, 'utf16le'),
    'UTF-16 without a mark': Buffer.from(PLAIN, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\uFEFF${PLAIN}`, 'utf16le').swap16(),
    'CR line ends': PLAIN.replaceAll('\r\n', '\r'),
    'lower case': card('fn:Zoë Müller', 'email:zoe@relay.example').replaceAll('VCARD', 'vcard'),
    indentation: PLAIN.replace(/^(?=\w)/gm, '    '),
    'a named character set': latin1(card('FN;CHARSET=Windows-1252:Zoë Müller', EMAIL)),
    'a stale character set': card('FN;CHARSET=ISO-8859-1:Zoë Müller', EMAIL),
    'quoted-printable': card(
      'FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Zo=C3=',
      '=AB=',
      ' M=C3=BCller',
      EMAIL,
    ),
    'a fold inside a character': latin1(card('FN:Zo\xC3', ' \xAB M\xC3\xBCller', EMAIL)),
    'only a structured name': card('N:Müller;Zoë;;;', EMAIL),
    'groups and a preferred address': card(
      'FN:Zoë Müller',
      'item1.EMAIL;type=INTERNET:old@relay.example',
      'item2.EMAIL;LABEL="a:b";type=pref:Zoë <zoe@relay.example>',
    ),
    'a photo on the web': card('FN:Zoë Müller', EMAIL, 'PHOTO;VALUE=uri:https://x.example/z.jpg'),
    'an S/MIME certificate': card('FN:Zoë Müller', EMAIL, 'KEY;X509;ENCODING=BASE64:', ' MIIB', ''),
  }),
)('reads a card with %s', (_, input) => {
  expect(readVcards(input)).toEqual({
    kind: 'contacts',
    cards: [ZOE],
    withoutAddress: [],
    cutOff: false,
    guessedEncoding: false,
  })
})

test('decodes a name before taking it apart', () => {
  // The second byte of 表 in Shift JIS is a backslash.
  const { cards } = readVcards(latin1(card('N;CHARSET=SHIFT_JIS:\x95\x5C;A', EMAIL)))
  expect(cards[0].name).toBe('A 表')
})

test.each([
  [['PHOTO;ENCODING=b;TYPE=JPEG:/9j/', ' 4AAQ'], { photo: '/9j/4AAQ' }],
  [['PHOTO;ENCODING=BASE64;JPEG:/9j/', '4AAQ', ''], { photo: '/9j/4AAQ' }],
  [['PHOTO:data:image/png;base64,iVBO'], { photo: 'iVBO' }],
  [['KEY:data:application/pgp-keys;base64\\,xjME'], { key: 'xjME' }],
  [['KEY;TYPE=PGP;ENCODING=b:xjME'], { key: 'xjME' }],
  [
    ['KEY:-----BEGIN PGP PUBLIC KEY BLOCK-----\\nComment: x\\n\\nxjME\\naydt\\n=abcd\\n-----END PGP'],
    { key: 'xjMEaydt' },
  ],
  [['NOTE:One\\, two\\nthree'], { note: 'One, two\nthree' }],
])('keeps %j', (lines, kept) => {
  expect(readVcards(card('FN:Zoë Müller', ...lines, EMAIL)).cards).toEqual([{ ...ZOE, ...kept }])
})

test('says what it left out and what it guessed', () => {
  const file = latin1(`${PLAIN}${card('FN:Pizza', 'TEL:1')}BEGIN:VCARD\r\nEMAIL:half@rel`)
  expect(readVcards(file)).toMatchObject({
    cards: [ZOE],
    withoutAddress: ['Pizza'],
    cutOff: true,
    guessedEncoding: true,
  })
})

test.each([
  ['', 'vcardMissing'],
  ['name,email\nZoe,zoe@relay.example', 'vcardMissing'],
  [PLAIN.slice(0, -14), 'vcardCutOff'],
  [card('FN:Zoe', 'EMAIL:none'), 'vcardNoAddress'],
  [new Uint8Array(LIMITS.vcardBytes + 1), 'vcardTooLarge'],
])('refuses case %#', (input, cause) => {
  expect(readVcards(input)).toEqual({ kind: 'error', cause })
})

test('cards survive being written and read, whatever their text', async () => {
  const text = fc.stringMatching(/^[a-zé表\\,;:=]([a-z \\,;:=n]*[a-z\\;])?$/)
  const note = fc.array(text, { minLength: 1 }).map((lines) => lines.join('\nEMAIL:'))
  const cards = fc.array(fc.record({ name: text, address: fc.emailAddress(), note }), { minLength: 1 })
  await fc.assert(
    fc.property(cards, (given) => {
      const expected = given.map((one) => ({ ...one, name: one.name.replace(/ +/g, ' ') }))
      expect(readVcards(formatVcards(given)).cards).toEqual(expected)
    }),
  )
})

test('no bytes make it throw', async () => {
  await fc.assert(
    fc.property(fc.uint8Array(), fc.nat(PLAIN.length), (noise, at) => {
      const file = Buffer.concat([Buffer.from(PLAIN.slice(0, at)), noise, Buffer.from(PLAIN.slice(at))])
      expect(['contacts', 'error']).toContain(readVcards(file).kind)
    }),
  )
})
