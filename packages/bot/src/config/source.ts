import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml'
import { causeOf } from '../log.ts'

export type KeyPath = (string | number)[]

/** In `{password:hunter2}` the missing space makes the value a part of the key. */
const withoutValue = (key: string) => key.replace(/([:=]).+/s, '$1…')

export class ConfigError extends Error {
  readonly problems: string[]

  constructor(problems: string[]) {
    super(problems.join('\n'))
    this.problems = problems
  }
}

const QUOTE = 'Put the value in quotes if it has ": " in it or starts with a sign, and check the indentation.'

/** Plain words for the usual slips. The parser's own can quote the file, and so a password. */
const SYNTAX_HINTS: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: "has a backslash inside double quotes. Write it twice, or use 'single quotes'.",
  BAD_INDENT: 'is not indented like the lines around it.',
  DUPLICATE_KEY: 'is there twice.',
  MISSING_CHAR: 'lacks a closing quote or bracket, a "- ", or the space after a colon.',
  MULTIPLE_DOCS: 'starts a second YAML document. Remove the "---".',
  TAB_AS_INDENT: 'is indented with a tab. YAML takes only spaces.',
}

/** A YAML file that can tell on which line a key is. */
export class Source {
  readonly #file: string
  readonly #text: string
  readonly #lines = new LineCounter()
  readonly #document: Document

  constructor(file: string, text: string) {
    this.#file = file
    this.#text = text.replace(/\r\n?/g, '\n')
    this.#document = parseDocument(this.#text, { lineCounter: this.#lines, merge: true, logLevel: 'error' })
  }

  /** The file's content, with each number and boolean as the text that was written. */
  read(): unknown {
    // Later errors mostly follow from the first. An unknown tag is a value like `!secret`, which would be read as empty.
    const error =
      this.#document.errors[0] ?? this.#document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
    if (error) throw this.#syntaxError(error.pos[0], SYNTAX_HINTS[error.code])
    visit(this.#document, {
      Scalar(_key, node) {
        if (typeof node.value === 'number' || typeof node.value === 'boolean') node.value = node.source
      },
      Alias: (_key, node) => {
        if (!node.resolve(this.#document)) throw this.#syntaxError(node.range?.[0] ?? 0)
      },
    })
    try {
      return this.#document.toJS() ?? {}
    } catch (cause) {
      // Only merges and aliases can fail here.
      const { line } = this.#lines.linePos(Math.max(0, this.#text.search(/<<|\*/)))
      throw new ConfigError([`${this.#file}:${line}: ${causeOf(cause)}`])
    }
  }

  /** The line of a key or list entry. For one that is missing, the line of what should hold it. */
  lineOf(path: KeyPath): number {
    let node: unknown = this.#document.contents
    let offset = 0
    for (const step of path) {
      if (isAlias(node)) node = node.resolve(this.#document)
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined
      node = isSeq(node) ? node.items[Number(step)] : pair?.value
      const start = pair?.key ?? node
      if (!isNode(start)) break
      offset = start.range?.[0] ?? offset
    }
    return this.#lines.linePos(offset).line
  }

  /** Such as `bot.yaml:12: webhooks.alert.chats[0]`. */
  locate(path: KeyPath): string {
    const key = path.map((step, depth) =>
      typeof step === 'number' ? `[${step}]` : `${depth ? '.' : ''}${withoutValue(step)}`,
    )
    return `${this.#file}:${this.lineOf(path)}: ${key.join('') || 'the file'}`
  }

  #syntaxError(offset: number, hint = `is not valid YAML. ${QUOTE}`): ConfigError {
    const { line } = this.#lines.linePos(offset)
    const text = this.#text.split('\n')[line - 1] ?? ''
    // These two come with text that was copied from a web page.
    if (text.startsWith('```')) hint = 'is a Markdown fence. Remove it.'
    else if (text.includes('\u00A0')) hint = 'has a no-break space. Replace it with a plain one.'
    const key = /^[\s-]*([\w-]+):/.exec(text)?.[1]
    return new ConfigError([`${this.#file}:${line}: ${key ? `${key}:` : 'this line'} ${hint}`])
  }
}
