import { describe, expect, test } from 'vitest'
import { describeLinkError, parseLink, parseTypedProxy, videoChatRoom } from './index.ts'

const KEY = '5C1D09A7B3E24F6880D1C2B3A4958677F0E1D2C3'
const [NUMBER, AUTH, GROUP] = [
  'kT3vQm9xLw2ZpR7sYb4NcE1h',
  'Jd8_uW5aHq0-Vn6GfX2tKo9_',
  'Mz7RbC4yPe1LsD8wTg5UaN3k',
]
const QUERY = `v=3&i=${NUMBER}&s=${AUTH}&a=zoe%40relay.example&n=Zo%C3%AB+Ray`
const INVITE = `https://i.delta.chat/#${KEY}&${QUERY}`
const OLD_INVITE = `OPENPGP4FPR:${KEY}#a=zoe%40relay.example&n=Zoe&i=${NUMBER}&s=${AUTH}`
const LOGIN =
  'dclogin://zoe@mail.example/?v=1&ih=imap.mail.example&ip=993&is=ssl&sh=smtp.mail.example&p=p%40ss%26word'
const NODE = '{"node_id":"ab12","relay_url":null,"direct_addresses":["192.0.2.7:4100"]}'

const wrap = (text, width, prefix = '') =>
  text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), `$&\r\n${prefix}`)

const SPELLINGS = {
  'with space and invisible marks': (link) => `\uFEFF \u200E${link.slice(0, 30)}\u200B${link.slice(30)}\r\n`,
  'in a sentence': (link) => `Here you are: ${link}. Tom & I are 100% in!`,
  'before a greeting': (link) => `Hi,\n${link}\nThanks\nZoe`,
  'before a signature': (link) => `${link}\nThanks,\nR&D team`,
  'before a rule': (link) => `${link}\n=====`,
  'before a PIN': (link) => `${link}\nPIN=1234`,
  'before a step': (link) => `${link}\nstep2`,
  'at the start of a sentence': (link) => `${link}. Try it!`,
  'in a Chinese sentence': (link) => `请加入：${link}，谢谢`,
  'after a dash': (link) => `-${link}`,
  'in escaped brackets': (link) => `&lt;${link}&gt;`,
  'in brackets': (link) => `(see ${link})`,
  'in angle brackets': (link) => `<${link}>`,
  'in quotes': (link) => `She wrote '${link}', twice`,
  'in curly quotes': (link) => `„${link}“`,
  'as code': (link) => `\`${link}\``,
  'in bold italics': (link) => `**_${link}_**`,
  'as a Markdown link': (link) => `Please [join us](${link}).`,
  'as a Markdown link with a shortened label': (link) => `[${link.slice(0, 20)}…](${link})`,
  'with Markdown escapes': (link) => link.replace(/[_&]/g, '\\$&'),
  'in HTML': (link) => `<a href="${link.replaceAll('&', '&amp;')}">here</a>`,
  'escaped twice for HTML': (link) => link.replaceAll('&', '&amp;amp;'),
  'in JSON': (link) => `{"link":"${link.replaceAll('&', '\\u0026').replaceAll('/', '\\/')}"}`,
  'encoded as a whole': encodeURIComponent,
  'encoded twice as a whole': (link) => encodeURIComponent(encodeURIComponent(link)),
  wrapped: (link) => `${wrap(link, 72)}\r\n\r\nBye`,
  'wrapped narrowly': (link) => wrap(link, 31),
  'wrapped in a quoted mail': (link) => `> ${wrap(link, 70, '> ')}\n> See you there`,
  'wrapped in angle brackets': (link) => `Open <${wrap(link, 49, '  ')}> now`,
  'in the source of a mail': (link) => link.replaceAll('=', '=3D').replace(/.{60}[^=]{3}/g, '$&=\r\n'),
}

describe.each([INVITE, OLD_INVITE, LOGIN])('%s', (link) => {
  test.each(Object.entries(SPELLINGS))('is read %s', (_, spell) => {
    expect(parseLink(link).kind).not.toBe('error')
    expect(parseLink(spell(link))).toEqual(parseLink(link))
  })
})

describe.each([
  'mailto:bo@x.example?subject=Hi',
  'SMTP:bo@x.example:Lunch:At noon',
  'MATMSG:TO:bo@x.example;SUB:Lunch;;',
  'BEGIN:VCARD\nFN:Bo\nEMAIL:bo@x.example\nEND:VCARD',
  'http://user:pw@proxy.example:3128/',
  'socks5://proxy.example:9050',
  'dcaccount:relay.example',
  'DCWEBRTC:https://meet.example/$ROOM',
])('%s', (link) => {
  test.each([
    ['after an introduction', `Try this: ${link}`],
    ['in a quoted mail', link.replace(/^/gm, '> ')],
    ['in quotes', `"${link}"`],
    ['encoded as a whole', encodeURIComponent(link)],
  ])('is read %s', (_, text) => {
    expect(['error', 'text', 'url']).not.toContain(parseLink(link).kind)
    expect(parseLink(text)).toEqual(parseLink(link))
  })
})

test('in a field for proxies, a slash after the port changes nothing', () => {
  expect(parseTypedProxy(' http://proxy.example:3128/#Office')).toMatchObject({ kind: 'proxy', port: 3128 })
})

test.each([
  INVITE,
  `Join: <https://filter.example/?url=${encodeURIComponent(INVITE)}>`,
  `openpgp4fpr://${KEY.toLowerCase()}/#${QUERY}`,
  `OPENPGP4FPR:${KEY}%23${QUERY}`,
  `OPENPGP4FPR:${encodeURIComponent(`${KEY}#${QUERY}`)}`,
  `HTTPS://I.DELTA.CHAT#${KEY}&${QUERY}`,
  `i.delta.chat/%23${KEY}&${QUERY}`,
  `https://i.delta.chat/?fbclid=x#${KEY}&${QUERY}`,
  INVITE.replaceAll('%', '%25'),
  INVITE.replaceAll('&', '%26'),
  `${INVITE}/`,
  wrap(INVITE, 72).replaceAll('\r\n', ' '),
  `https://filter.example/?url=${encodeURIComponent(INVITE)}&data=1`,
])('reads the invite %s', (text) => {
  expect(parseLink(text)).toEqual({
    kind: 'invite',
    to: 'contact',
    fingerprint: KEY,
    address: 'zoe@relay.example',
    name: 'Zoë Ray',
    chatName: '',
    groupId: '',
    inviteNumber: NUMBER,
    auth: AUTH,
    text: INVITE,
  })
})

test.each([
  [`${INVITE}&x=${GROUP}&g=Tea+%26+1%2B1`, { to: 'group', chatName: 'Tea & 1+1', groupId: GROUP }],
  [`${INVITE.replace('&i=', '&j=')}&x=${GROUP}&b=Tides`, { to: 'channel', chatName: 'Tides' }],
  [`${INVITE}&x=${GROUP}&g=Tea+Inc.`, { chatName: 'Tea Inc.' }],
  [OLD_INVITE.replace('n=Zoe', 'n=Zoe van Ray'), { name: 'Zoe van Ray', auth: AUTH }],
  [`OPENPGP4FPR:${KEY.replace(/.{4}/g, '$& ')}`, { kind: 'fingerprint', fingerprint: KEY }],
  [`OPENPGP4FPR:${KEY}#a=zoe%40relay.example`, { kind: 'fingerprint', address: 'zoe@relay.example' }],
  ['DCLOGIN:a+b%40x.example?v=1&p=end.', { login: { address: 'a+b@x.example', password: 'end.' } }],
  ['dclogin:a@x.example?p=1&v=1&is=plain&ic=3', { warnings: ['plainConnection', 'uncheckedCertificates'] }],
  ['dclogin:a@x.example?p=one&v=1&ipw=two', { text: 'dclogin://a@x.example/?p=one&ipw=two&spw=one&v=1' }],
  ['dcaccount://Relay.Example/', { kind: 'account', host: 'relay.example', text: 'dcaccount:relay.example' }],
  ['dcaccount:https://x.example/new?t=1w\n7wDjg4', { url: 'https://x.example/new?t=1w7wDjg4' }],
  [`dcaccount:https://x.example/${'a'.repeat(44)}\nThanks`, { url: `https://x.example/${'a'.repeat(44)}` }],
  ['Try dcaccount:relay.example today', { text: 'dcaccount:relay.example' }],
  [
    'dcaccount://https//x.example/new?t=1',
    { host: 'x.example', text: 'dcaccount:https://x.example/new?t=1' },
  ],
  ['DCACCOUNT:https%3A%2F%2Fx.example%2Fnew', { url: 'https://x.example/new' }],
  [`dcbackup5:token&${NODE}`, { kind: 'secondDevice', text: `DCBACKUP5:token&${NODE}` }],
  [`"${wrap(`DCBACKUP4:token&${NODE}`, 40)}"`, { text: `DCBACKUP4:token&${NODE}` }],
  [`DCBACKUP5:token&${encodeURIComponent(NODE)}`, { text: `DCBACKUP5:token&${NODE}` }],
  [
    'mailto:a+b@x.example?Subject=Th%C3%A9&body=2+2%0D%0A5%',
    { to: ['a+b@x.example'], subject: 'Thé', body: '2+2\n5%' },
  ],
  [
    'mailto:a@x.example;%22Ray,%20Z%22%20%3Cz@x.example%3E?cc=a@x.example&bcc=b@x.example',
    { to: ['a@x.example', 'z@x.example'], bcc: ['b@x.example'] },
  ],
  ['mailto:?subject=Two words&amp;body=Really?', { to: [], subject: 'Two words', body: 'Really?' }],
  ['mailto:a@x.example, any time', { kind: 'mail', to: ['a@x.example'] }],
  ['mailto:a@x.example\n\nThanks', { to: ['a@x.example'] }],
  ['mailto:a@x.example?subject=Hi\n\nThanks, Zoe', { subject: 'Hi' }],
  ['mailto:a@x.example?body=One line\nand another', { body: 'One line\nand another' }],
  [wrap(`mailto:a@x.example?body=${'ab%20'.repeat(20)}end`, 72), { body: `${'ab '.repeat(20)}end` }],
  ['dcaccount:relay.example\nxY7z', { host: 'relay.example' }],
  ['Write to mailto:a@x.example.', { kind: 'mail', to: ['a@x.example'] }],
  ['SMTP:a@x.example:Train:At 9:15\nPlatform 2', { subject: 'Train', body: 'At 9:15\nPlatform 2' }],
  [
    'MATMSG:SUB:TO: all;\nTO:a@x.example;BODY:one\\; two; three;;',
    { to: ['a@x.example'], subject: 'TO: all', body: 'one; two; three' },
  ],
  [
    'VCARD:BEGIN\nN:Ray;Zoe;\nEMAIL;home:z@x.example;',
    { cards: [{ name: 'Zoe Ray', address: 'z@x.example' }] },
  ],
  [
    'DCWEBRTC:jitsi:https://meet.example/$ROOM',
    { host: 'meet.example', pattern: 'https://meet.example/$ROOM' },
  ],
  ['socks5://u:p@[::1]', { kind: 'proxy', host: '[::1]', port: 1080, text: 'socks5://u:p@[::1]:1080' }],
  ['http://proxy.example:80', { kind: 'proxy', protocol: 'http', port: 80 }],
  ['t.me/socks?server=p.example&port=9&user=u&pass=a%40b', { text: 'socks5://u:a%40b@p.example:9' }],
  [
    `ss://${btoa('aes-128-gcm:pw')}@192.0.2.1:8388#Home`,
    { protocol: 'shadowsocks', host: '192.0.2.1', port: 8388 },
  ],
  [`ss://${btoa('aes-128-gcm:pw@192.0.2.1:8388')}`, { host: '192.0.2.1', port: 8388 }],
  ['<https://x.example:8080/>', { kind: 'url', url: 'https://x.example:8080/' }],
  ['https://bank.example@аpple.example/', { kind: 'url', host: 'xn--pple-43d.example' }],
  [INVITE.replace('.chat', '.chat.x.example'), { kind: 'url' }],
  [INVITE.replace('//', '//x.example/'), { kind: 'url' }],
  ['https://x.example/?next=dcaccount:y.example', { kind: 'url' }],
  ['https://i.delta.chat/', { kind: 'url' }],
  ...['javascript:void 0', 'file:///etc/hosts', '<i>hi</i>', 'SMTP: port 25', 'boss://x'].map((text) => [
    text,
    { kind: 'text', text },
  ]),
])('reads %s', (text, meaning) => {
  expect(parseLink(text)).toMatchObject(meaning)
})

test.each([
  [' \n', 'empty'],
  ['é'.repeat(40_000), 'tooLong'],
  [OLD_INVITE.slice(0, -3), 'inviteCutOff'],
  [OLD_INVITE.slice(0, -20), 'inviteCutOff'],
  [`https://i.delta.chat/#${KEY}`, 'inviteCutOff'],
  [`${INVITE}&x=${GROUP}`, 'inviteCutOff'],
  [INVITE.replace(AUTH, `${AUTH}$`), 'inviteDamaged'],
  [INVITE.replace('%40', ''), 'inviteAddress'],
  [INVITE.replace(KEY, KEY.slice(4)), 'fingerprintDamaged'],
  ['dclogin:a@x.example?v=2', 'needsNewerApp'],
  ['dclogin:x.example?p=1&v=1', 'loginAddress'],
  ['dclogin:a@x.example?v=1', 'loginNoPassword'],
  ['dclogin:a@x.example?p=1', 'loginNoVersion'],
  ['dclogin:a@x.example?p=1&v=1&ip=0', 'imapPort'],
  ['dclogin:a@x.example?p=1&v=1&sh=a%2Fb', 'smtpHost'],
  ['dclogin:a@x.example?p=1&v=1&ss=maybe', 'smtpSecurity'],
  ['dclogin:a@x.example?p=1&v=1&ic=7', 'certificateChecks'],
  ['dcaccount:http://x.example/new', 'accountNotHttps'],
  ['dcaccount:', 'accountHost'],
  ['DCBACKUP:AAAA', 'otherDeviceTooOld'],
  ['DCBACKUP6:a&b', 'needsNewerApp'],
  [`DCBACKUP5:token&${NODE.slice(0, -5)}`, 'secondDeviceDamaged'],
  ['mailto:nobody', 'mailAddress'],
  ['BEGIN:VCARD\nFN:Zoe\nTEL:1\nEND:VCARD', 'vcardNoAddress'],
  ['DCWEBRTC:javascript:1', 'videoChatUrl'],
  ['socks5://p.example:70000', 'proxyPort'],
  ['ss://%%%', 'proxyHost'],
  ['chat.delta:/auth?code=7', 'oauthCallback'],
])('names what is wrong with case %#', (text, cause) => {
  expect(parseLink(text)).toEqual({ kind: 'error', cause })
  expect(describeLinkError(cause)).toMatch(/\.$/)
})

test.each([
  ['https://meet.example/$ROOM#x', 'https://meet.example/r00m#x'],
  ['https://meet.example/me/$NOROOM', 'https://meet.example/me/'],
  ['https://meet.example/', 'https://meet.example/r00m'],
  ['https://meet.example', 'https://meet.example/r00m'],
])('makes a room of %s', (pattern, room) => {
  expect(videoChatRoom(pattern, 'r00m')).toBe(room)
})
