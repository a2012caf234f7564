import { LosslessNumber, parse, stringify } from 'lossless-json'

export type Fields = Record<string, unknown>

/** A name starts with a letter, a digit or one of `_$@`, so braces in prose and in JSON are left alone. */
const PLACEHOLDER = /\{([\p{L}\p{N}_$@][^{}\n]*)\}/gu

/** Keeps numbers as they were written, where `JSON.parse` would round a 64-bit id and cut `1.50`. */
export function parseJson(text: string): unknown {
  return parse(text, null, { onDuplicateKey: ({ newValue }) => newValue })
}

export function isFields(value: unknown): value is Fields {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof LosslessNumber)
  )
}

export function placeholders(template: string): string[] {
  return [...new Set(Array.from(template.matchAll(PLACEHOLDER), ([, name = '']) => name))]
}

/** A field as text. `a.b` and `a.0` reach into objects and lists, unless a field has that very name. */
export function fieldText(fields: Fields, name: string): string | undefined {
  const value = Object.hasOwn(fields, name) ? fields[name] : name.split('.').reduce(child, fields)
  if (value === undefined) return undefined
  if (value === null) return ''
  return typeof value === 'string' ? value : stringify(value)
}

function child(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return parent[Number(key)]
  return isFields(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined
}

/** Fills a template in one pass, so a value is never expanded. A placeholder without a field stays as it is. */
export function render(template: string, fields: Fields): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string) => fieldText(fields, name) ?? placeholder)
}
