import type { RawClient, T } from '@deltachat/jsonrpc-client'

const CUT_MARK = '[...]'
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' }

/** The core cuts a long text short and keeps the whole as HTML. Returns the start of such a text, or null. */
export function cutTextOf(message: Pick<T.Message, 'text' | 'hasHtml'>): string | null {
  return message.hasHtml && message.text.endsWith(CUT_MARK)
    ? message.text.slice(0, -CUT_MARK.length).trimEnd()
    : null
}

/** The whole text of a message. For mail that was written as HTML, that is the core's plain rendering. */
export async function fullTextOf(rpc: RawClient, accountId: number, message: T.Message): Promise<string> {
  if (cutTextOf(message) === null) return message.text
  const html = await rpc.getMessageHtml(accountId, message.id)
  return textOfPlainPage(html ?? '') ?? message.text
}

/** Undoes the core's conversion of plain text to a page. Null for any other page. */
function textOfPlainPage(html: string): string | null {
  const head = /^<!DOCTYPE html>\s*<html><head>\s*(?:<meta [^>]*>\s*)+<\/head><body[^>]*>\n/.exec(html)
  if (!head) return null
  return html
    .slice(head[0].length)
    .replace(/<[^>]*>/g, '')
    .replace(/&(?:#x([\da-f]{1,5})|(\w+));/gi, (entity, code?: string, name?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : (ENTITIES[name ?? ''] ?? entity),
    )
    .trimEnd()
}
