import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'

const LIBRARY = pathToFileURL(`${import.meta.dirname}/process.js`).href

/** Node's arguments for a script whose body is `body`, in which `node(code)` runs a child. */
function scriptWith(body) {
  const source = `
    import { run, script } from '${LIBRARY}'
    const node = (code, ...args) => run([process.execPath, '--eval', code, '--', ...args])
    await script(async () => { ${body} })`
  return ['--input-type=module', '--eval', source]
}

const runScript = (body) => spawnSync(process.execPath, scriptWith(body), { encoding: 'utf8' })

test('arguments reach the command untouched, and its status comes back', () => {
  const link = 'dclogin://a@b.test/?p=$HOME;`id`&v=1#"it\'s" *'
  const child = 'console.log(process.argv[1]); process.exitCode = 3'
  expect(runScript(`return node('${child}', ${JSON.stringify(link)})`)).toMatchObject({
    stdout: `${link}\n`,
    status: 3,
  })
})

test('a missing command is named', () => {
  const { status, stderr } = runScript(`return run(['no-such-command'])`)
  expect(status).toBe(1)
  expect(stderr).toMatch(/^Could not run no-such-command: .*ENOENT\n$/)
})

test('a signal stops the command, and no later step starts', async () => {
  const waits =
    'process.on("SIGTERM", () => process.exit(0)); console.log("first"); setTimeout(() => {}, 1e6)'
  const parent = spawn(process.execPath, scriptWith(`await node('${waits}'); console.log('second')`))
  let output = ''
  parent.stdout.on('data', (chunk) => (output += chunk))
  await once(parent.stdout, 'data')
  parent.kill('SIGTERM')
  expect(await once(parent, 'close')).toEqual([130, null])
  expect(output).toBe('first\n')
})
