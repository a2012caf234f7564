import type pg from 'pg'
import { fixedChatIds } from '../chat/directory.ts'
import type { Context } from '../context.ts'
import { compose } from '../hooks/compose.ts'
import { log } from '../log.ts'
import { isFields, parseJson } from '../template.ts'
import { queueTable } from './install.ts'
import type { Database, Watch } from './plan.ts'

const BATCH = 50

interface Row {
  id: string
  hook: string
  fields: string
  stamp: string
}

/** The rows of a hook whose chat is full wait in the database. */
const hasRoom = (context: Context, { hook }: Watch) => !fixedChatIds(context, hook).some(context.state.isFull)

/**
 * Moves a batch of changes from the database's queue to the outbox, and says whether there was any. A row is deleted
 * there only after it is on disk here, and until then it is remembered as taken. There is no cursor, since
 * a lower id can be committed later.
 */
export async function drain(
  context: Context,
  client: pg.Client,
  { schema, watches }: Database,
): Promise<boolean> {
  const { state, stopping } = context
  // Ids start again when the queue is made anew, so the time is part of a row's identity.
  const identity = ({ hook, id, stamp }: Row) => `${hook}/${id}/${stamp}`

  const { rows } = await client.query<Row>(
    `SELECT id, hook, fields::text, extract(epoch FROM queued_at)::text AS stamp
       FROM ${queueTable(schema)} WHERE hook = ANY ($1) ORDER BY id LIMIT ${BATCH}`,
    [watches.filter((watch) => hasRoom(context, watch)).map(({ key }) => key)],
  )
  if (rows.length === 0) return false

  for (const row of rows) {
    if (stopping.aborted) return false
    const watch = watches.find(({ key }) => key === row.hook)
    if (!watch || state.takenRows.rows.has(identity(row))) continue
    const { chatIds, content, flaws } = await compose(context, watch.hook, fieldsOf(row))
    for (const { message } of flaws)
      log.warn(`${context.locate(['postgres_hooks', watch.index])}: change ${row.id}: ${message}`)
    state.commit([
      ...chatIds.map((chatId) => state.send(chatId, content)),
      state.takenRows.put(identity(row), true),
    ])
  }
  await client.query(`DELETE FROM ${queueTable(schema)} WHERE id = ANY ($1)`, [rows.map(({ id }) => id)])
  state.commit(rows.map((row) => state.takenRows.remove(identity(row))))
  return true
}

/** JSON that is nested too deeply to parse must not block the rows behind it. Its placeholders are reported as missing. */
function fieldsOf(row: Row): Record<string, unknown> {
  try {
    const fields = parseJson(row.fields)
    return isFields(fields) ? fields : {}
  } catch {
    return {}
  }
}
