import pg from 'pg'
import type { PostgresHook } from '../config/schema.ts'
import type { Database, Watch } from './plan.ts'
import { capturedColumns, type Table } from './table.ts'

const { escapeIdentifier: identifier, escapeLiteral: literal } = pg

export const queueTable = (schema: string): string => `${identifier(schema)}.queue_v1`

export async function installQueue(client: pg.Client, schema: string): Promise<void> {
  // CREATE … IF NOT EXISTS would need the right to create even when there is nothing to do.
  const { rows } = await client.query<Record<'schema' | 'queue', string | null>>(
    'SELECT to_regnamespace($1) AS schema, to_regclass($2) AS queue',
    [identifier(schema), queueTable(schema)],
  )
  if (!rows[0]?.schema) await client.query(`CREATE SCHEMA ${identifier(schema)}`)
  if (!rows[0]?.queue)
    await client.query(`CREATE TABLE ${queueTable(schema)} (
      id bigserial PRIMARY KEY,
      hook text NOT NULL,
      fields json NOT NULL,
      queued_at timestamptz NOT NULL DEFAULT clock_timestamp())`)
}

/** Makes each change of the hook's table add a row to the queue, in the transaction of that change. */
export async function installTrigger(
  client: pg.Client,
  schema: string,
  { hook, key }: Watch,
  table: Table,
): Promise<void> {
  const body = triggerBody(schema, key, hook.event, capturedColumns(hook))
  const routine = `${identifier(schema)}.${identifier(key)}()`
  const { rows } = await client.query<{ body: string; attached: boolean }>(
    `SELECT prosrc AS body, EXISTS (SELECT FROM pg_trigger WHERE tgfoid = p.oid AND tgrelid = $2) AS attached
     FROM pg_proc p WHERE oid = to_regprocedure($1)`,
    [routine, table.oid],
  )
  // It runs as the bot's role, so the table's writers need no rights in the bot's schema. The fixed search path and
  // the REVOKE keep others from borrowing that role.
  if (rows[0]?.body !== body)
    await client.query(`
      CREATE OR REPLACE FUNCTION ${routine} RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS ${literal(body)};
      REVOKE ALL ON FUNCTION ${routine} FROM PUBLIC`)
  if (rows[0]?.attached) return
  await client.query(`CREATE TRIGGER ${identifier(`${schema}_${key}`)} AFTER ${hook.event} ON ${table.name}
    FOR EACH ROW EXECUTE FUNCTION ${routine}`)
}

/**
 * A trigger that fails would fail the application's write. So it looks up each time which of the columns still
 * exist, touches no other, and uses `json`, which unlike `jsonb` takes every value.
 */
function triggerBody(schema: string, key: string, event: PostgresHook['event'], columns: string[]): string {
  return `DECLARE picks text; fields json;
  BEGIN
    SELECT string_agg(format('($1).%I', attname), ', ') INTO picks FROM pg_attribute
      WHERE attrelid = TG_RELID AND attnum > 0 AND NOT attisdropped
        AND attname = ANY (ARRAY[${columns.map((column) => literal(column)).join(', ')}]::name[]);
    EXECUTE format('SELECT to_json(picked.*) FROM (SELECT %s) picked', picks)
      INTO fields USING ${event === 'DELETE' ? 'OLD' : 'NEW'};
    INSERT INTO ${queueTable(schema)} (hook, fields) VALUES (${literal(key)}, fields);
    PERFORM pg_notify(${literal(schema)}, '');
    RETURN NULL;
  END`
}

/** Removes the triggers of hooks that have left the config, and counts the changes that those had queued. */
export async function removeStaleTriggers(
  client: pg.Client,
  { schema, keysInUse }: Database,
): Promise<number> {
  const stale = await client.query<{ key: string }>(
    'SELECT proname AS key FROM pg_proc WHERE pronamespace = to_regnamespace($1) AND proname <> ALL ($2::name[])',
    [identifier(schema), keysInUse],
  )
  for (const { key } of stale.rows)
    await client.query(`DROP FUNCTION ${identifier(schema)}.${identifier(key)}() CASCADE`)
  const { rows } = await client.query<{ count: string }>(
    `SELECT count(*) FROM ${queueTable(schema)} WHERE hook <> ALL ($1)`,
    [keysInUse],
  )
  return Number(rows[0]?.count)
}
