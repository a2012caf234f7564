import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { isLookAlike } from './look-alike.ts'
import { parseText } from './parse.ts'

const outline = (nodes) =>
  nodes
    .map((node) =>
      node.kind === 'text'
        ? node.text
        : `${node.kind}(${node.children ? outline(node.children) : node.text})`,
    )
    .join('')
const leaves = (nodes) => nodes.flatMap((node) => (node.children ? leaves(node.children) : [node]))
const read = (text) => outline(parseText(text, 'Ana (A.)')).replace(/^paragraph\((.*)\)$/s, '$1')

test.each([
  ['**a** *b* _c_ ~~d~~ `e`', 'bold(a) italic(b) italic(c) strike(d) code(e)'],
  ['***a*** **b _c_ d**', 'bold(italic(a)) bold(b italic(c) d)'],
  ['snake_case_name and 2*3*4 and * a *', 'snake_case_name and 2*3*4 and * a *'],
  ['`**a** b.org`', 'code(**a** b.org)'],
  ['see https://a.org/_x_/y.', 'see link(https://a.org/_x_/y).'],
  ['**https://a.org/x**', 'bold(link(https://a.org/x))'],
  ['[bank.org](https://evil.org)', '[link(bank.org)](link(https://evil.org))'],
  ['javascript:alert(1) file:///etc/passwd', 'javascript:alert(1) file:///etc/passwd'],
  ['OPENPGP4FPR:AB#a=a%40b.org&i=x_y_', 'link(OPENPGP4FPR:AB#a=a%40b.org&i=x_y_)'],
  ['hi @ana (a.)!', 'hi mention(@ana (a.))!'],
  ['edit __init__.py, a/*x*/b and main.py (*now*)', 'edit __init__.py, a/*x*/b and main.py (italic(now))'],
  ['> a\n> b', 'quote(a\nb)'],
  ['```js\n*a*\n\nb\n```', 'code(*a*\n\nb)'],
  ['```\nopen', '```\nopen'],
])('%j', (text, expected) => expect(read(text)).toBe(expected))

test('a line of more than 5,000 characters stays plain', () => {
  const line = (length) => `*a* ${'b'.repeat(length - 4)}`
  expect(read(line(5000))).toMatch(/^italic/)
  expect(read(line(5001))).toBe(line(5001))
})

const pieces = fc.constantFrom(
  '*',
  '**',
  '_',
  '~~',
  '`',
  '\n',
  '> ',
  ' ',
  'a',
  'علی',
  '🌊',
  '\uFFFC',
  'b.org',
  'https://c.org/',
  '<i>',
  '[',
  '](',
  ')',
)
const texts = fc.array(pieces, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''))

test('nothing but marks is ever dropped, and a link shows its target', async () => {
  const withoutMarks = (text) => text.replace(/[*_~`>\s]/g, '')
  await fc.assert(
    fc.property(texts, (text) => {
      fc.pre(!text.includes('```'))
      const nodes = leaves(parseText(text))
      expect(withoutMarks(nodes.map((node) => node.text).join(''))).toBe(withoutMarks(text))
      expect(nodes.filter((node) => node.kind === 'link' && !node.href.endsWith(node.text))).toEqual([])
    }),
  )
})

test.each([
  ['https://example.org/ü', false],
  ['https://аpple.com', true],
  ['https://xn--pple-43d.com', true],
  ['https://ｅxample.org', true],
  ['https://bank.org@evil.org/', true],
  ['https://0x7f.1/', true],
  ['HTTP://Example.org:8080', false],
])('%s is a look-alike: %s', (url, expected) => expect(isLookAlike(url)).toBe(expected))
