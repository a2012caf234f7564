import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RawClient } from '@deltachat/jsonrpc-client'
import { transportOver } from '@estuary/shared/core'
import { _electron, type ElectronApplication, expect, type Locator, type Page } from '@playwright/test'

export const ROOT = join(import.meta.dirname, '../..')
export const ELECTRON = process.env['ESTUARY_TEST_ELECTRON'] ?? ''
/** Chromium refuses to run sandboxed as root, and its sandbox cannot nest in the tests' user namespace. */
export const BASE_SWITCHES = ['--no-sandbox', '--disable-gpu']

export interface LaunchOptions {
  dataDir: string
  /** The app's own arguments, such as a link. */
  args?: string[]
  /** Chromium's. */
  switches?: string[]
  env?: Record<string, string>
  /** A script that prepares something and then becomes Electron. */
  executable?: string
}

function childrenOf(pid: number): { pid: number; command: string }[] {
  return readdirSync('/proc')
    .filter(Number)
    .flatMap((entry) => {
      try {
        const parent = Number(/^PPid:\s+(\d+)/m.exec(readFileSync(`/proc/${entry}/status`, 'utf8'))?.[1])
        return parent === pid
          ? [{ pid: Number(entry), command: readFileSync(`/proc/${entry}/cmdline`, 'utf8') }]
          : []
      } catch {
        return []
      }
    })
}

/**
 * The inspector runs code in the middle of whatever main is doing, and loses the result ("promise was garbage
 * collected") if a collection comes before main gets back to its microtasks. So the code waits for a turn of its own.
 */
function deferEvaluations(electron: ElectronApplication): void {
  const evaluate = electron.evaluate.bind(electron)
  const deferred = (code: unknown) =>
    `(...args) => new Promise((resolve) => setImmediate(resolve)).then(() => (${String(code)})(...args))`
  Object.assign(electron, {
    evaluate: (code: unknown, argument: unknown) =>
      evaluate(
        Object.assign(() => {}, { toString: () => deferred(code) }),
        argument,
      ),
  })
}

/** A running Estuary. `electron` and `page` are new objects after each start. */
export class App {
  electron!: ElectronApplication
  page!: Page
  /** Uncaught errors of the page. A test fails if it leaves any. */
  readonly errors: string[] = []
  /** The app's core, as far as the window may call it. */
  readonly rpc = new RawClient(
    transportOver((method, params) =>
      this.invoke('core.call', { method, params }).then((json) => JSON.parse(String(json))),
    ),
  )
  readonly options: LaunchOptions
  #exited: Promise<unknown> = Promise.resolve()
  #running = false

  constructor(options: LaunchOptions) {
    this.options = options
  }

  get dataDir(): string {
    return this.options.dataDir
  }

  async start(args = this.options.args ?? []): Promise<void> {
    this.electron = await _electron.launch({
      executablePath: this.options.executable ?? ELECTRON,
      args: this.#argv(args),
      env: this.#env(),
      colorScheme: null,
      timeout: 90_000,
    })
    deferEvaluations(this.electron)
    this.#running = true
    this.#exited = once(this.electron.process(), 'exit').then(() => (this.#running = false))
    this.page = await this.electron.firstWindow({ timeout: 90_000 })
    this.page.setDefaultTimeout(45_000)
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
    await this.page.getByRole('main').waitFor()
  }

  async close(): Promise<void> {
    if (this.#running) await this.electron.close()
    await this.#exited
  }

  /** Ends main without warning. Its children notice and follow. */
  async kill(): Promise<void> {
    this.electron.process().kill('SIGKILL')
    await this.#exited
  }

  async restart(args: string[] = []): Promise<void> {
    await this.close()
    await this.start(args)
  }

  /** Starts a second instance on the same data folder, and returns its exit code. */
  async handOver(...args: string[]): Promise<number> {
    const [code] = await once(
      spawn(ELECTRON, this.#argv(args), { env: this.#env(), stdio: 'ignore' }),
      'exit',
    )
    return Number(code)
  }

  async corePid(): Promise<number> {
    const find = () =>
      childrenOf(this.electron.process().pid ?? 0).find(({ command }) =>
        command.includes('deltachat-rpc-server'),
      )?.pid ?? 0
    let pid = 0
    await expect.poll(() => (pid = find())).not.toBe(0)
    return pid
  }

  async invoke(channel: string, argument?: unknown): Promise<unknown> {
    const reply = await this.page.evaluate(
      ([name, value]) => Reflect.get(globalThis, 'estuary').invoke(name, value),
      [channel, argument],
    )
    if (!reply.ok) throw new Error(reply.problem.message ?? reply.problem.details)
    return reply.value
  }

  get composer(): Locator {
    return this.page.getByRole('textbox', { name: 'Message', exact: true })
  }

  /** The topmost dialog. */
  get dialog(): Locator {
    return this.page.getByRole('dialog').last()
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  chatRow(name: string): Locator {
    return this.page
      .getByRole('listbox', { name: 'Chats', exact: true })
      .getByRole('option')
      .filter({
        has: this.page
          .locator('bdi')
          .first()
          .and(this.page.getByText(name, { exact: true })),
      })
  }

  message(text: string | RegExp): Locator {
    return this.page.getByRole('article').filter({ hasText: text })
  }

  async openChat(name: string): Promise<void> {
    await this.chatRow(name).first().click()
    await this.page
      .getByRole('region', { name: 'Conversation' })
      .getByRole('heading', { level: 2, name })
      .waitFor()
  }

  async send(text: string): Promise<void> {
    await this.composer.fill(text)
    await this.composer.press('Enter')
  }

  /** Right-clicks and picks an item. */
  async menu(target: Locator, item: string): Promise<void> {
    await target.click({ button: 'right' })
    await this.page.getByRole('menuitem', { name: item, exact: true }).click()
  }

  async openSettings(tab: string): Promise<void> {
    await this.button('Settings').click()
    await this.page.getByRole('tab', { name: tab }).click()
  }

  /** Answers the file picker that `trigger` opens. */
  async pickFiles(
    trigger: () => Promise<unknown>,
    files: Parameters<Locator['setInputFiles']>[0],
  ): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()])
    await chooser.setFiles(files)
  }

  /** The system's open and save dialogs cannot be driven, so from now on they answer with this path. */
  async answerFileDialogs(path: string): Promise<void> {
    await this.electron.evaluate(({ dialog }, answer) => {
      const result = async () => ({ canceled: false, filePath: answer, filePaths: [answer] })
      Object.assign(dialog, { showOpenDialog: result, showSaveDialog: result })
    }, path)
  }

  /** Keeps the browser and other programs from starting. Returns the function that lists what would have opened. */
  async watchShell(): Promise<() => Promise<string[]>> {
    const opened = await this.electron.evaluateHandle(({ shell }) => {
      const targets: string[] = []
      const record = async (target: string) => (targets.push(target), '')
      Object.assign(shell, { openExternal: record, openPath: record })
      return targets
    })
    return () => opened.jsonValue()
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, size) =>
        BrowserWindow.getAllWindows().at(-1)?.setContentSize(size.width, size.height),
      { width, height },
    )
    await expect.poll(() => this.page.evaluate(() => innerWidth)).toBe(width)
  }

  #argv(args: string[]): string[] {
    return [...BASE_SWITCHES, ...(this.options.switches ?? []), ROOT, '--data-dir', this.dataDir, ...args]
  }

  #env(): Record<string, string> {
    const inherited = Object.entries(process.env).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, value]],
    )
    return { ...Object.fromEntries(inherited), LANGUAGE: 'en_US', ...this.options.env }
  }
}
