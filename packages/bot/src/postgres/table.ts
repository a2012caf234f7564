import pg from 'pg'
import { suggestion } from '../config/nearest.ts'
import type { PostgresHook } from '../config/schema.ts'
import { placeholders } from '../template.ts'

const { escapeIdentifier: identifier } = pg

export interface Table {
  oid: number
  /** Quoted, and with its schema. */
  name: string
  columns: string[]
}

/** A name is taken as it is written. One with a dot is `schema.table`, unless a table has that very name. */
export async function findTable(client: pg.Client, name: string): Promise<Table> {
  const [, schema, table] = /^([^.]+)\.(.+)$/s.exec(name) ?? []
  const { rows } = await client.query<{ oid: number; schema: string; table: string; columns: string[] }>(
    `SELECT c.oid, nspname AS schema, relname AS table,
       ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) AS columns
     FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
     WHERE c.oid = coalesce(to_regclass($1), to_regclass($2))`,
    [identifier(name), schema && table ? `${identifier(schema)}.${identifier(table)}` : null],
  )
  const [found] = rows
  if (!found) throw new Error(`there is no table "${name}". Capitals count.`)
  return { ...found, name: `${identifier(found.schema)}.${identifier(found.table)}` }
}

/** Only these leave the table. Without `columns`, they are the ones that the template names. */
export function capturedColumns(hook: PostgresHook): string[] {
  const inTemplate = placeholders(hook.template).flatMap((name) => [name, name.split('.')[0] ?? name])
  return [
    ...new Set(
      [hook.columns ?? inTemplate, hook.attachment ?? [], hook.parse_chatid ? 'chat_id' : []].flat(),
    ),
  ]
}

/** A sentence for each column that the config names and the table lacks. */
export function missingColumns(hook: PostgresHook, { columns }: Table): string[] {
  const inTemplate = placeholders(hook.template).map((name) =>
    columns.includes(name) ? name : (name.split('.')[0] ?? name),
  )
  return [hook.columns ?? inTemplate, hook.attachment ?? [], hook.parse_chatid ? 'chat_id' : []]
    .flat()
    .filter((column) => !columns.includes(column))
    .map((column) => `the table has no column "${column}". ${suggestion(column, columns)}`)
}
