import { t } from '@estuary/shared/i18n'
import { Copy } from 'lucide-react'
import { memo, type MouseEvent, type ReactNode } from 'react'
import { IconButton } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { attempt } from '../../ui/toasts.tsx'
import { followLink } from './follow-link.tsx'
import { type Inline, parseText } from './parse.ts'
import styles from './RichText.module.css'

const TAGS = { bold: 'strong', italic: 'em', strike: 's' } as const

function renderInline(node: Inline, key: number): ReactNode {
  switch (node.kind) {
    case 'text':
      return node.text
    case 'code':
      return <code key={key}>{node.text}</code>
    case 'mention':
      return <mark key={key}>{node.text}</mark>
    case 'link': {
      const follow = (event: MouseEvent) => {
        event.preventDefault()
        if (event.button < 2) followLink(node.href)
      }
      // Isolated and without direction marks, which could make the address read backwards.
      return (
        <a key={key} href={node.href} dir="ltr" onClick={follow} onAuxClick={follow}>
          {node.text.replace(/\p{Bidi_Control}/gu, '')}
        </a>
      )
    }
    default: {
      const Tag = TAGS[node.kind]
      return <Tag key={key}>{node.children.map(renderInline)}</Tag>
    }
  }
}

/** What someone wrote, with Markdown and links. It only ever becomes React text nodes. */
export const RichText = memo(function RichText({ text, ownName }: { text: string; ownName?: string }) {
  return (
    <div className={styles.text}>
      {parseText(text, ownName).map((block, key) => {
        if (block.kind === 'code') {
          return (
            <div key={key} className={styles.code} dir="ltr">
              <pre className="prose">{block.text}</pre>
              <IconButton
                small
                icon={Copy}
                label={t('message.copyCode')}
                onClick={() => attempt(() => copyText(block.text))}
              />
            </div>
          )
        }
        const Tag = block.kind === 'quote' ? 'blockquote' : 'p'
        return (
          <Tag key={key} className="prose">
            {block.children.map(renderInline)}
          </Tag>
        )
      })}
    </div>
  )
})
