import type { T } from '@deltachat/jsonrpc-client'
import { locale, t } from '@estuary/shared/i18n'

export interface Entry {
  message: T.Message
  sender: string
  text: string
  /** `copy` is the name inside the export's `files` folder, or null if the file is gone. */
  file: { name: string; copy: string | null } | null
}

const STYLE = `:root{color-scheme:light dark}body{font:15px/1.45 system-ui,sans-serif;max-width:46rem;margin:2rem auto;padding:0 1rem}
article{margin:1.1rem 0}time,small,blockquote{opacity:.7}p,blockquote{margin:.2rem 0;white-space:pre-wrap;overflow-wrap:anywhere;unicode-bidi:plaintext}
blockquote{border-inline-start:3px solid;padding-inline-start:.6rem}img,video{max-width:100%;max-height:24rem}`

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
const timeOf = ({ timestamp }: T.Message) =>
  new Date(timestamp * 1000).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short' })
const reactionsOf = ({ reactions }: T.Message) =>
  reactions?.reactions.map(({ emoji, count }) => `${emoji} ${count}`).join('  ') ?? ''

function fileHtml({ message, file }: Entry): string {
  if (!file) return ''
  if (!file.copy) return `<p>${escape(t('files.gone', { name: file.name }))}</p>`
  const url = escape(`files/${encodeURIComponent(file.copy)}`)
  const link = `<p><a href="${url}">${escape(file.name)}</a></p>`
  if (['Image', 'Gif', 'Sticker'].includes(message.viewType))
    return `<img src="${url}" alt="" loading="lazy">${link}`
  if (['Audio', 'Voice'].includes(message.viewType))
    return `<audio src="${url}" controls preload="none"></audio>${link}`
  return message.viewType === 'Video' ? `<video src="${url}" controls preload="none"></video>${link}` : link
}

export const FORMATS = {
  html: {
    fileName: 'chat.html',
    start: (name: string) => `<!doctype html><html lang="${locale()}"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self' file:; media-src 'self' file:; style-src 'unsafe-inline'">
<meta name="generator" content="Estuary chat export 1"><meta name="viewport" content="width=device-width">
<title>${escape(name)}</title><style>${STYLE}</style><h1>${escape(name)}</h1>\n`,
    entry(entry: Entry): string {
      const { message, sender, text } = entry
      const author = message.isInfo ? '' : `<b><bdi>${escape(sender)}</bdi></b> `
      const quote = message.quote ? `<blockquote>${escape(message.quote.text)}</blockquote>` : ''
      const reactions = message.reactions ? `<small>${escape(reactionsOf(message))}</small>` : ''
      return `<article><div>${author}<time>${timeOf(message)}</time></div>${quote}${fileHtml(entry)}<p>${escape(text)}</p>${reactions}</article>\n`
    },
  },
  text: {
    fileName: 'chat.txt',
    start: (name: string) => `${name}\n\n`,
    entry({ message, sender, text, file }: Entry): string {
      const body = [
        message.quote?.text.replace(/^/gm, '> '),
        file && (file.copy ? `files/${file.copy}` : t('files.gone', { name: file.name })),
        text,
        reactionsOf(message),
      ]
      // The indent keeps a message from passing for another one's heading.
      const indented = body.filter(Boolean).join('\n').replace(/^/gm, '  ')
      return `[${timeOf(message)}]${message.isInfo ? '' : ` ${sender.replace(/\s+/g, ' ')}`}\n${indented}\n\n`
    },
  },
}
