import type { Draft } from './schema.ts'

export interface ChatRef {
  accountId: number
  chatId: number
}

export const chatKey = ({ accountId, chatId }: ChatRef): string => `${accountId}:${chatId}`

export const EMPTY_DRAFT: Draft = { text: '', quoteId: null, attachments: [] }

export function isEmptyDraft(draft: Draft): boolean {
  return draft.text.trim() === '' && draft.quoteId === null && draft.attachments.length === 0
}

/** Both drafts in one, so that text which arrives in a composer never replaces what is there. */
export function mergeDrafts(first: Draft, second: Draft): Draft {
  return {
    text: [first.text, second.text].filter((text) => text.trim() !== '').join('\n'),
    quoteId: first.quoteId ?? second.quoteId,
    attachments: [...first.attachments, ...second.attachments],
  }
}

/**
 * The messages that a draft becomes, since one message holds one file. The text is the first file's
 * caption. An app goes first and without one: the core cannot change a draft's text without
 * dropping what was done in the app while it was tried.
 */
export function splitDraft({ text, quoteId, attachments }: Draft): Draft[] {
  const apps = attachments.filter((file) => file.viewType === 'Webxdc')
  const [first, ...rest] = attachments.filter((file) => file.viewType !== 'Webxdc')
  const alone = (files: Draft['attachments']) =>
    files.map((file) => ({ ...EMPTY_DRAFT, attachments: [file] }))
  const captioned = first || text.trim() ? [{ text, quoteId, attachments: first ? [first] : [] }] : []
  const appParts = alone(apps).map((part, index) =>
    index === 0 && captioned.length === 0 ? { ...part, quoteId } : part,
  )
  return [...appParts, ...captioned, ...alone(rest)]
}
