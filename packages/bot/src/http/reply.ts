import { LIMITS } from '@estuary/shared/limits'
import type { Files } from '../state/files.ts'
import type { Content } from '../state/state.ts'
import { isFields, parseJson } from '../template.ts'
import { fileName } from './download.ts'
import type { Answer } from './request.ts'

const TEXT_FIELDS = ['text', 'body', 'message', 'reply']

/** What a service's answer looks like in the chat: its text, or else a file. An empty answer gives nothing. */
export async function replyContent(
  files: Pick<Files, 'save'>,
  url: URL,
  answer: Answer,
): Promise<Content | undefined> {
  if (answer.body.length === 0) return undefined
  const text = textOf(answer)
  if (text === undefined || text.length > LIMITS.messageChars)
    return { text: '', attachment: await files.save(fileName(url, answer), answer.body) }
  return text.trim() ? { text: text.trim() } : undefined
}

function textOf({ headers, body }: Answer): string | undefined {
  const type = headers['content-type'] ?? 'text/plain'
  if (!/^text\/|json/i.test(type)) return undefined
  try {
    const text = new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1] ?? 'utf-8', { fatal: true }).decode(
      body,
    )
    return /json/i.test(type) ? textInJson(text) : text
  } catch {
    return undefined
  }
}

function textInJson(json: string): string {
  try {
    const value = parseJson(json)
    if (value === null || (isFields(value) && Object.keys(value).length === 0)) return ''
    const candidates = isFields(value) ? TEXT_FIELDS.map((field) => value[field]) : [value]
    return candidates.find((candidate) => typeof candidate === 'string') ?? json
  } catch {
    return json
  }
}
