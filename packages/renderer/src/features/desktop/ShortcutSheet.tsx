import { PROFILE_COMMANDS, WINDOW_COMMANDS } from '@estuary/shared/commands'
import { type MessageKey, t } from '@estuary/shared/i18n'
import { useHost, useSetting } from '../../core/host.ts'
import { Section } from '../../ui/fields.tsx'
import styles from './desktop.module.css'

/** `keys` holds one or more combinations, with spaces between them. */
interface Shortcut {
  label: MessageKey
  keys: string
}

function groups(sendsWithEnter: boolean): [title: MessageKey, Shortcut[]][] {
  return [
    [
      'shortcuts.anywhere',
      [
        ...Object.values(PROFILE_COMMANDS),
        { label: 'shortcuts.nextControl', keys: 'Tab Shift+Tab' },
        { label: 'shortcuts.itemMenu', keys: 'Shift+F10' },
      ],
    ],
    [
      'shortcuts.writing',
      [
        { label: 'shortcuts.send', keys: sendsWithEnter ? 'Enter' : 'Mod+Enter' },
        { label: 'shortcuts.newLine', keys: sendsWithEnter ? 'Shift+Enter' : 'Enter' },
        { label: 'shortcuts.editLast', keys: 'ArrowUp' },
        { label: 'shortcuts.cancelReply', keys: 'Escape' },
        { label: 'shortcuts.mention', keys: '@' },
        { label: 'shortcuts.emoji', keys: ':' },
      ],
    ],
    [
      'shortcuts.messages',
      [
        { label: 'shortcuts.stepMessage', keys: 'ArrowUp ArrowDown' },
        { label: 'shortcuts.pageMessages', keys: 'PageUp PageDown' },
        { label: 'shortcuts.endMessages', keys: 'Home End' },
        { label: 'shortcuts.messageMenu', keys: 'Enter' },
        { label: 'shortcuts.selectMessage', keys: 'Space' },
      ],
    ],
    [
      'shortcuts.window',
      [
        ...Object.values(WINDOW_COMMANDS),
        { label: 'menu.closeWindow', keys: 'Mod+W' },
        { label: 'menu.quit', keys: 'Mod+Q' },
      ],
    ],
  ]
}

function keyCaps(isMac: boolean): Record<string, string> {
  return {
    Mod: isMac ? '⌘' : t('shortcuts.ctrlKey'),
    Alt: isMac ? '⌥' : 'Alt',
    Shift: isMac ? '⇧' : t('shortcuts.shiftKey'),
    Enter: t('shortcuts.enterKey'),
    Space: t('shortcuts.spaceKey'),
    Home: t('shortcuts.homeKey'),
    End: t('shortcuts.endKey'),
    PageUp: t('shortcuts.pageUpKey'),
    PageDown: t('shortcuts.pageDownKey'),
    Escape: 'Esc',
    ArrowUp: '↑',
    ArrowDown: '↓',
    '=': '+',
  }
}

function Keys({ keys }: { keys: string }) {
  const caps = keyCaps(useHost((host) => host.platform === 'darwin'))
  return keys.split(' ').map((combination) => (
    <kbd key={combination} dir="ltr">
      {combination.split('+').map((key) => (
        <kbd key={key}>{caps[key] ?? key}</kbd>
      ))}
    </kbd>
  ))
}

export function ShortcutSheet() {
  const sendKey = useSetting('sendKey')
  return (
    // It holds no control, so it takes the focus itself, which lets the keyboard scroll it.
    <section tabIndex={0} aria-label={t('shortcuts.title')} className={styles.sheet} ref={focusOnce}>
      {groups(sendKey === 'enter').map(([title, shortcuts]) => (
        <Section key={title} title={t(title)}>
          <dl className={styles.shortcuts}>
            {shortcuts.map(({ label, keys }) => (
              <div key={label}>
                <dt>{t(label)}</dt>
                <dd>
                  <Keys keys={keys} />
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      ))}
    </section>
  )
}

const focusOnce = (element: HTMLElement | null) =>
  queueMicrotask(() => element?.focus({ preventScroll: true }))
