import type { Catalogue } from '../catalogues.ts'

const PLURAL = /_(zero|one|two|few|many|other)$/
const PLACEHOLDER = /\{\{.*?\}\}|%\d\$s/g
const COUNT = '{{count, number}}'

function flatten(catalogue: Catalogue): Map<string, string> {
  return new Map(
    Object.entries(catalogue).flatMap(([area, texts]) =>
      Object.entries(texts).map(([name, text]) => [`${area}.${name}`, text] as const),
    ),
  )
}

/** The keys that a language needs, each with the English text that it stands for. */
function required(english: Catalogue, language: string): Map<string, string> {
  const source = flatten(english)
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories
  const needs = new Map<string, string>()
  for (const [key, text] of source) {
    const base = key.replace(PLURAL, '')
    const other = source.get(`${base}_other`)
    // A key such as `key_other` is no plural, unless it has a sibling for one or a count.
    const isPlural = base !== key && (source.has(`${base}_one`) || text.includes('{{count'))
    if (isPlural) for (const form of forms) needs.set(`${base}_${form}`, other ?? text)
    else needs.set(key, text)
  }
  return needs
}

/** "One" can be said without the number only where that form means exactly 1. In Russian it also covers 21. */
function mayOmitCount(key: string, language: string): boolean {
  const rules = new Intl.PluralRules(language)
  return key.endsWith('_one') && rules.select(21) !== 'one'
}

/** What keeps a catalogue from standing in for the English one. */
export function faultsIn(catalogue: Catalogue, english: Catalogue, language: string): string[] {
  const texts = flatten(catalogue)
  const needs = required(english, language)
  const faults = [...texts.keys()].filter((key) => !needs.has(key)).map((key) => `${key} is not needed`)
  for (const [key, source] of needs) {
    const text = texts.get(key)
    const placeholders = (of: string) =>
      [...new Set(of.match(PLACEHOLDER))]
        .filter((found) => found !== COUNT || !mayOmitCount(key, language))
        .toSorted()
        .join(' ')
    if (!text?.trim()) faults.push(`${key} is missing: ${source}`)
    else if (placeholders(text) !== placeholders(source))
      faults.push(`${key} needs the placeholders [${placeholders(source)}]`)
  }
  return faults
}

/** Keys that the source never names. For `area.kind_${x}`, the rest of the key must be a word somewhere in it. */
export function unusedKeys(english: Catalogue, source: string): string[] {
  const words = new Set(source.match(/[\w-]+/g))
  // A part of a key can itself be put together, as in `${protocol}Host`.
  const endings = new RegExp(
    `(${Array.from(source.matchAll(/`\$\{\w+\}([A-Z]\w*)`/g), ([, end]) => end).join('|')})$`,
  )
  const isNamed = (part = '') => words.has(part) || words.has(part.replace(endings, ''))
  const templates = Array.from(
    source.matchAll(/`(\w+\.\w*)\$\{[^}]+\}(\w*)`/g),
    ([, start, end]) => new RegExp(`^${start}(.+)${end}$`),
  )
  const isUsed = (key: string) =>
    source.includes(`'${key}'`) || templates.some((template) => isNamed(template.exec(key)?.[1]))
  // The core is what uses the stock strings in capitals.
  return [...flatten(english).keys()].filter(
    (key) => !/^stock\.[A-Z]/.test(key) && !isUsed(key) && !isUsed(key.replace(PLURAL, '')),
  )
}
