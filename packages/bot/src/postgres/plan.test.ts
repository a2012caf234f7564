import { expect, test } from 'vitest'
import { planDatabases } from './plan.ts'
import { missingColumns } from './table.ts'

const hook = { host: 'prod', port: 5432, user: 'bot', database: 'app', table: 'orders', event: 'INSERT' }
const lastOf = (...hooks) => planDatabases(hooks, 'KEY').at(-1)
const keyOf = (database) => database.watches.at(-1).key

test('a hook for another server or role leaves the key of a hook as it was', () => {
  for (const other of [{ host: 'staging' }, { port: 5433 }, { user: 'second' }])
    expect(keyOf(lastOf({ ...hook, ...other }, hook))).toBe(keyOf(lastOf(hook)))
})

test('twins have keys of their own, also if they spell this machine differently', () => {
  const twins = planDatabases(
    [
      { ...hook, host: 'localhost:5432' },
      { ...hook, host: '127.0.0.1' },
    ],
    'KEY',
  )
  expect(new Set(twins.map(keyOf)).size).toBe(2)
})

test("another role's hook keeps no old trigger alive", () => {
  const database = lastOf({ ...hook, user: 'second', table: 'ships' }, hook)
  expect(database.keysInUse).toEqual([keyOf(database)])
})

test('a column that only the template or parse_chatid names is checked too', () => {
  const table = { columns: ['name', 'doc', 'chatid', 'a.b'] }
  expect(missingColumns({ template: '{nmae} {doc.port} {a.b}', parse_chatid: true }, table)).toEqual([
    'the table has no column "nmae". Did you mean "name"?',
    'the table has no column "chat_id". Did you mean "chatid"?',
  ])
})
