import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { PHRASES } from '../commands/phrases.ts'
import { scratch } from '../test/fixtures.ts'
import { loadConfig } from './load.ts'
import { ConfigError } from './source.ts'

const QR = 'qr: dcaccount:relay.test\n'
const GROUP = `https://i.delta.chat/#${'AB'.repeat(20)}&v=3&x=${'x'.repeat(24)}&i=${'i'.repeat(24)}&s=${'s'.repeat(24)}&a=ann%40relay.test&n=Ann&g=Crew`
const FULL = `${QR}display_name: Café 河口
avatar: null
translations:
  info: Informazioni
webhooks:
  alert:
    template: |
      One
      Two {name}
    chats:
      - ${GROUP}
postgres_hooks:
  - &base { host: db, user: bot, password: 0123, database: 1e3, table: t, template: "{a}", channel_name: Rows }
  - <<: *base
    event: delete
custom_commands:
  ping:
    url: localhost:8080/hook
raw_messages:
  - chats: ["${GROUP}"]
    template: "{body}"
    hook: https://service.test/in
`

function load(content, dir = scratch()) {
  writeFileSync(join(dir, 'bot.yaml'), content)
  return loadConfig(join(dir, 'bot.yaml'))
}

test('each key has its default', () => {
  expect(load(QR).config).toEqual({
    qr: expect.objectContaining({ kind: 'account' }),
    data_dir: '.data',
    display_name: 'Delta Fastbot',
    listen_address: { host: '0.0.0.0', port: 8080 },
    translations: new Map(),
    webhooks: new Map(),
    custom_commands: new Map(),
    postgres_hooks: [],
    raw_messages: [],
    max_attachment_mib: 15,
    allow_private_attachments: false,
  })
  const { config } = load(FULL)
  expect(config.postgres_hooks).toMatchObject([
    { event: 'INSERT', password: '0123', database: '1e3', port: 5432, parse_chatid: false, chats: [] },
    { event: 'DELETE', password: '0123' },
  ])
  expect(config.custom_commands.get('ping')).toMatchObject({
    url: 'http://localhost:8080/hook',
    include_payload: false,
    include_chatid: false,
  })
  expect(config.webhooks.get('alert')).toMatchObject({
    template: 'One\nTwo {name}\n',
    chats: [{ chatName: 'Crew' }],
  })
})

test.each([
  ['a BOM', `\uFEFF${FULL}`],
  ['CRLF', FULL.replaceAll('\n', '\r\n')],
  ['UTF-16LE and CRLF', Buffer.from(`\uFEFF${FULL.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${FULL}`, 'utf16le').swap16()],
  ['UTF-16 without a BOM', Buffer.from(FULL, 'utf16le')],
])('a file with %s reads the same', (_name, content) => {
  expect(load(content).config).toEqual(load(FULL).config)
})

test.each([
  ['', ':1: qr: is missing'],
  ['- a', ':1: the file: must hold'],
  ['qr: https://relay.test', ':1: qr: must be a dcaccount: or dclogin: link'],
  [`${QR}webhook: {}`, ':2: webhook: unknown key. Did you mean "webhooks"?'],
  [
    `${QR}webhooks:\n  a:\n    template: x\n    parseChatId: true`,
    ':5: webhooks.a.parseChatId: unknown key. Did you mean "parse_chatid"?',
  ],
  [`${QR}webhooks:\n  a:\n    chats: []`, ':3: webhooks.a.template: is missing'],
  [`${QR}webhooks:\n  a:\n    template: {name}`, ':4: webhooks.a.template: must be text. Put it in quotes'],
  [
    `${QR}webhooks:\n  a:\n    template: New: {name}`,
    ':4: template: is not valid YAML. Put the value in quotes',
  ],
  [
    `${QR}webhooks:\n  a:\n    template: x\n    chats:\n      - ${GROUP}\n      - ${GROUP.slice(0, 90)}`,
    ':7: webhooks.a.chats[1]: The invite is cut off',
  ],
  [
    `${QR}webhooks:\n  a:\n    template: x\n    chats: ["${GROUP.replace('&g=', '&b=')}"]`,
    ':5: webhooks.a.chats[0]: is a channel',
  ],
  [
    `${QR}webhooks:\n  a:\n    template: x\n    bearer_auth: ""`,
    ':5: webhooks.a.bearer_auth: must be one line',
  ],
  [
    `${QR}webhooks:\n  a:\n    template: x\n    bearer_auth: #secret`,
    ':5: webhooks.a.bearer_auth: needs a value',
  ],
  [`${QR}webhooks:\n\ta: 1`, ':3: a: is indented with a tab'],
  [`\`\`\`yaml\n${QR}`, ':1: this line is a Markdown fence'],
  [FULL.replace(' ', '\u00A0'), ':1: qr: has a no-break space'],
  [`${QR}${QR}`, ':2: qr: is there twice'],
  [`${QR}display_name: !secret`, ':2: display_name: is not valid YAML'],
  [`${QR}display_name: *secret`, ':2: display_name: is not valid YAML'],
  [`${QR}webhooks: {a: {template: x, bearer_auth:secret}}`, ':2: webhooks.a.bearer_auth:…: unknown key'],
  [
    `${QR}postgres_hooks: [{template: x, user: u, database: d, table: t, host: 'postgres://u:secret@h/d'}]`,
    ':2: postgres_hooks[0].host: must be a host name',
  ],
  [`${QR}listen_address: 8080`, ':2: listen_address: must be an address and a port'],
  [`${QR}avatar: gone.png`, ':2: avatar: there is no file'],
  [`${QR}custom_commands:\n  Help:\n    url: a.test`, ':3: custom_commands.Help: is a built-in command'],
  [
    `${QR}custom_commands:\n  a:\n    url: ftp://a.test`,
    ':4: custom_commands.a.url: must be an http or https URL',
  ],
  [FULL.replace('delete', 'UPSERT'), ':16: postgres_hooks[1].event: must be INSERT, UPDATE or DELETE'],
  [Buffer.from(`${QR}display_name: Café`, 'latin1'), ':2: this line is not valid UTF-8'],
])('config error %# names its line and key', (content, problem) => {
  expect(() => load(content)).toThrow(`bot.yaml${problem}`)
  expect(() => load(content)).not.toThrow('secret')
})

test('what is valid but doubtful gets a warning', () => {
  const warningsOf = (content) => load(content).warnings.map((warning) => warning.split('bot.yaml')[1])
  expect(warningsOf(FULL.replace('info:', 'inf:').replace('{body}', '{bdy}'))).toEqual([
    ':5: translations.inf: is no command or phrase. Did you mean "info"?',
    ':7: webhooks.alert: has no bearer_auth, so anyone who can reach 0.0.0.0 can send messages through it.',
    ':22: raw_messages[0].template: {bdy} is not one of its fields. Did you mean "body"?',
  ])
  for (const address of ['127.0.0.1:1', 'localhost:1', '[::1]:1'])
    expect(warningsOf(`${FULL}listen_address: "${address}"`)).toEqual([])
  expect(warningsOf(FULL.replace('    chats:\n', '    bearer_auth: x\n    chats:\n'))).toEqual([])
})

test('a damaged file gives a config or an error with a line, never a crash', async () => {
  const dir = scratch()
  const damage = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('\n', ': ', '- ', '[', '&a ', '*', '? ', '<<: '),
  )
  await fc.assert(
    fc.property(fc.nat(FULL.length), fc.nat(30), damage, (at, length, insert) => {
      try {
        load(FULL.slice(0, at) + insert + FULL.slice(at + length), dir)
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError)
        expect(error.message).toMatch(/bot\.yaml:\d+: /)
      }
    }),
  )
})

test('the manual has a valid example, and names each key and phrase', () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../../docs/bot.md'), 'utf8')
  expect(load(/```yaml\n(.*?)```/s.exec(manual)[1]).warnings).toEqual([])
  const { config } = load(FULL)
  const sections = [
    config,
    config.postgres_hooks[0],
    config.raw_messages[0],
    config.custom_commands.get('ping'),
    PHRASES,
  ]
  expect(sections.flatMap(Object.keys).filter((key) => !new RegExp(`\`/?${key}[\` ]`).test(manual))).toEqual(
    [],
  )
})
