import { execFileSync, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Certificate } from './certificate.ts'
import { dovecotConfig, passdbConfig } from './dovecot-config.ts'

export interface Dovecot {
  imapSocket: string
  lmtpSocket: string
  stop: () => Promise<void>
}

const LOG_CHARACTERS_KEPT = 4000

/** Runs Dovecot from `dir`, where the socket `accounts` must already answer password lookups. */
export async function startDovecot(
  dir: string,
  options: { certificate: Certificate; chatmail: boolean; quotaBytes: number },
): Promise<Dovecot> {
  // Dovecot refuses to handle mail as root.
  const asRoot = process.getuid?.() === 0
  const id = (flag: string) =>
    execFileSync('id', asRoot ? [flag, 'nobody'] : [flag], { encoding: 'utf8' }).trim()
  const settings = { ...options, dir, user: id('-un'), group: id('-gn') }
  writeFileSync(join(dir, 'dovecot.conf'), dovecotConfig(settings))
  writeFileSync(join(dir, 'passdb.conf'), passdbConfig(settings))
  writeFileSync(join(dir, 'cert.pem'), options.certificate.cert)
  writeFileSync(join(dir, 'key.pem'), options.certificate.key)
  if (asRoot) execFileSync('chown', ['-R', `${settings.user}:${settings.group}`, dir])

  const become = asRoot ? ['--reuid', settings.user, '--regid', settings.group, '--clear-groups'] : []
  // The parent-death signal ends Dovecot even when this process is killed.
  const child = spawn('setpriv', [...become, '--pdeathsig', 'TERM', 'dovecot', '-F', '-c', 'dovecot.conf'], {
    cwd: dir,
    env: { PATH: `${process.env['PATH']}:/usr/sbin` },
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  })
  let log = ''
  let running = true
  const remember = (text: unknown) => (log = (log + String(text)).slice(-LOG_CHARACTERS_KEPT))
  child.on('error', remember).stderr.on('data', remember)
  const closed = new Promise((resolve) => child.on('close', resolve)).then(() => (running = false))

  const ready = () => !running || log.includes('starting up')
  while (!ready()) await setTimeout(5)
  if (!running) throw new Error(`Dovecot 2.3 (dovecot-imapd, dovecot-lmtpd) did not start: ${log}`)

  return {
    imapSocket: join(dir, 'run/imap'),
    lmtpSocket: join(dir, 'run/lmtp'),
    async stop() {
      // The mail is thrown away next, so the second that an orderly shutdown takes would buy nothing.
      if (running && child.pid) process.kill(-child.pid, 'SIGKILL')
      await closed
    },
  }
}
