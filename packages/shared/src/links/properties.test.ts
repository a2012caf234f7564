import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatLogin, parseLink } from './index.ts'

const anyText = fc.string({ unit: 'binary', minLength: 1 })
const word = fc.oneof(anyText, fc.string({ minLength: 1 }))
const address = fc.emailAddress()
const server = fc.record(
  {
    host: fc.oneof(fc.domain(), fc.ipV4()),
    port: fc.integer({ min: 1, max: 65535 }),
    user: word,
    password: word,
    security: fc.constantFrom('automatic', 'ssl', 'starttls', 'plain'),
  },
  { requiredKeys: [] },
)
const login = fc.record(
  {
    address,
    password: word,
    imap: server,
    smtp: server,
    certificates: fc.constantFrom('automatic', 'strict', 'acceptInvalidCertificates'),
  },
  { requiredKeys: ['address', 'password', 'imap', 'smtp'] },
)
const id = fc.stringMatching(/^[\w-]{24}$/)
const invite = fc
  .tuple(fc.stringMatching(/^[0-9A-F]{40}$/), address, id, id)
  .map(
    ([key, from, i, s]) => `https://i.delta.chat/#${key}&a=${encodeURIComponent(from)}&n=Zoe&i=${i}&s=${s}`,
  )

test('a login survives being formatted and parsed', async () => {
  await fc.assert(
    fc.property(login, (given) => {
      expect(parseLink(formatLogin(given)).login).toEqual(given)
    }),
  )
})

test('a login link that is cut off anywhere is refused', async () => {
  await fc.assert(
    fc.property(login, fc.nat(), (given, cut) => {
      const link = formatLogin(given)
      expect(parseLink(link.slice(0, 8 + (cut % (link.length - 8)))).kind).toBe('error')
    }),
  )
})

test('an invite that is cut off anywhere is refused', async () => {
  await fc.assert(
    fc.property(invite, fc.nat(), (link, cut) => {
      expect(parseLink(link.slice(0, 22 + (cut % (link.length - 22)))).kind).toBe('error')
    }),
  )
})

test('a current invite that is cut off is refused, unless only a part of the name is lost', async () => {
  await fc.assert(
    fc.property(invite, fc.nat(), (old, cut) => {
      const whole = parseLink(old.replace('&a=', '&v=3&a='))
      const link = parseLink(whole.text.slice(0, -1 - (cut % 60)))
      expect(link.kind === 'error' || (link.address === whole.address && link.auth === whole.auth)).toBe(true)
    }),
    { numRuns: 500 },
  )
})

test('an invite means the same wrapped at any width, and in its canonical spelling', async () => {
  await fc.assert(
    fc.property(invite, fc.integer({ min: 24, max: 120 }), (link, width) => {
      const meaning = parseLink(link)
      expect(meaning.kind).toBe('invite')
      expect(parseLink(`${link.replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\n')}\nBye`)).toEqual(meaning)
      expect(parseLink(meaning.text)).toEqual(meaning)
    }),
  )
})

test('no text makes the parser throw, or open anything but a web address', async () => {
  const starts = [
    'OPENPGP4FPR:',
    'https://',
    'dclogin:a@b?p=1&v=1',
    'dcaccount:',
    'DCBACKUP5:',
    'mailto:',
    'SMTP:',
    'MATMSG:',
    'BEGIN:VCARD\n',
    'DCWEBRTC:',
    'ss://',
    'socks5://',
    't.me/socks?',
    '',
  ]
  const part = fc.oneof(word, fc.constantFrom(...'%&=#?@:/\\\n<("'.split(''), '\uD800', '%E9', '&iu='))
  await fc.assert(
    fc.property(fc.constantFrom(...starts), fc.array(part), (start, parts) => {
      const link = parseLink(start + parts.join(''))
      expect(link.kind !== 'url' || /^https?:\/\//.test(link.url)).toBe(true)
    }),
    { numRuns: 1000 },
  )
})
