import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson, render } from './template.ts'

test('a value stays text, whatever it holds', async () => {
  const tricky = fc.array(
    fc.oneof(fc.constantFrom('{a}', '{b}', '$&', '$1', '{', '}', '\\'), fc.string({ unit: 'grapheme' })),
  )
  await fc.assert(
    fc.property(tricky, tricky, (a, b) => {
      const fields = parseJson(JSON.stringify({ a: a.join(''), b: b.join('') }))
      expect(render('<{a}|{b}>', fields)).toBe(`<${a.join('')}|${b.join('')}>`)
    }),
  )
})

test.each([
  ['{id} {price}', '{"id": 9007199254740993, "price": 1.50}', '9007199254740993 1.50'],
  ['{a.b.1} {a}', '{"a": {"b": [1, true]}}', 'true {"b":[1,true]}'],
  ['{a.b}', '{"a.b": "flat", "a": {"b": "nested"}}', 'flat'],
  ['[{none}] {zero} {no}', '{"none": null, "zero": 0, "no": false}', '[] 0 false'],
  ['{Größe} {first name}', '{"Größe": "L", "first name": "Ann"}', 'L Ann'],
  [
    '{gone} {constructor} {a.length} {n.value}',
    '{"a": [], "n": 1}',
    '{gone} {constructor} {a.length} {n.value}',
  ],
  ['{"n": {n}} { n } {}', '{"n": 1, "n": 2}', '{"n": 2} { n } {}'],
])('%s with %s', (template, json, expected) => {
  expect(render(template, parseJson(json))).toBe(expected)
})
