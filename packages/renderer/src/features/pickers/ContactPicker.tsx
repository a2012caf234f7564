import { C } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Circle, CircleCheck, Users } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { toggled } from '../../lib/toggled.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { EmptyState, ErrorNote } from '../../ui/feedback.tsx'
import { SearchField } from '../../ui/fields.tsx'
import { ListBox, type ListBoxHandle } from '../../ui/ListBox.tsx'
import { ContactOption } from './options.tsx'
import styles from './pickers.module.css'

const FLAGS = { encrypted: [0], mail: [C.DC_GCL_ADDRESS], all: [0, C.DC_GCL_ADDRESS] }

interface Props {
  accountId: number
  /** Contacts with a key, those with only an address, or both. */
  kind: keyof typeof FLAGS
  exclude?: number[]
  /** Makes it a list with check marks. */
  selected?: number[]
  onPick: (contactId: number) => void
  /** Shown between the field and the list, until something is typed. */
  children?: ReactNode
}

export function ContactPicker({ accountId, kind, exclude = [], selected, onPick, children }: Props) {
  const [query, setQuery] = useState('')
  const list = useRef<ListBoxHandle>(null)
  const { value: found, error } = useQuery(
    [query],
    async () => ({
      query,
      ids: (
        await Promise.all(
          FLAGS[kind].map((flags) => rpc.getContactIds(accountId, flags, query.trim() || null)),
        )
      ).flat(),
    }),
    { on: ['ContactsChanged'], accountId, keepPrevious: true },
  )
  const contactIds = found?.ids.filter((id) => !exclude.includes(id))
  const markOf = (id: number) =>
    selected &&
    (selected.includes(id) ? (
      <CircleCheck size={20} color="var(--accent-text)" />
    ) : (
      <Circle size={20} color="var(--border-strong)" />
    ))

  return (
    <>
      <SearchField
        data-autofocus
        className={styles.search}
        label={t('search.contactsField')}
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (found?.query === query) list.current?.handleKey(event)
          // Enter picks a contact, and must not submit the form around the list.
          if (event.key === 'Enter') event.preventDefault()
        }}
      />
      {!query && children}
      <ErrorNote error={error} />
      {contactIds?.length === 0 ? (
        <EmptyState
          icon={Users}
          title={t(query ? 'search.nothing' : 'contact.none')}
          text={query ? undefined : t('contact.noneHint')}
        />
      ) : (
        <div className={styles.list}>
          <ListBox
            ref={list}
            label={t('search.contacts')}
            items={contactIds ?? []}
            keyOf={(id) => id}
            rowHeight={52}
            showCursor={query !== ''}
            multiple={selected !== undefined}
            isSelected={(id) => selected?.includes(id) ?? false}
            onPick={onPick}
          >
            {(id) => <ContactOption accountId={accountId} contactId={id} trail={markOf(id)} />}
          </ListBox>
        </div>
      )}
    </>
  )
}

type Request = Pick<Props, 'accountId' | 'kind' | 'exclude'> & { title: string; action: string }

export function pickContacts(request: Request): Promise<number[] | undefined> {
  return showDialog<number[]>((close) => <ContactsDialog {...request} close={close} />)
}

function ContactsDialog({ title, action, close, ...picker }: Request & { close: (ids?: number[]) => void }) {
  const [selected, setSelected] = useState<number[]>([])
  return (
    <Dialog
      title={title}
      size="list"
      onClose={() => close()}
      actions={
        <Button variant="primary" disabled={selected.length === 0} onClick={() => close(selected)}>
          {action}
        </Button>
      }
    >
      <ContactPicker {...picker} selected={selected} onPick={(id) => setSelected(toggled(selected, id))} />
    </Dialog>
  )
}
