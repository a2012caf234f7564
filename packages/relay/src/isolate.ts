import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { constants, hostname } from 'node:os'
import { SITES } from './sites.ts'

const MARK = '# Estuary: a network without a route out'

/** The namespace's one address that is not loopback. Second-device transfer needs one. */
export const LAN_ADDRESS = '10.77.0.1'

/** Takes the text of /etc/hosts, then the command. Other names fail at once, with glibc and with the core's musl. */
const SET_UP = `
set -e
tool() { PATH="$PATH:/usr/sbin:/sbin" "$@"; }
cover() {
  [ -e "$1" ] || return 0
  file=$(mktemp)
  printf '%s\\n' "$2" > "$file"
  chmod 644 "$file"
  mount --bind "$file" "$1"
  rm "$file"
}
tool ip link set lo up
tool ip link add name lan0 type veth peer name lan1
tool ip address add ${LAN_ADDRESS}/24 dev lan0
tool ip link set lan0 up
tool ip link set lan1 up
echo 0 > /proc/sys/net/ipv4/ip_unprivileged_port_start
cover /etc/hosts "$1"
cover /etc/resolv.conf 'nameserver 127.0.0.1
options timeout:0 attempts:1'
cover /etc/nsswitch.conf "$(sed 's/^hosts:.*/hosts: files/' /etc/nsswitch.conf 2> /dev/null)"
shift
exec "$@"
`

/** Asks the file system, because an environment variable could be dropped, or inherited by mistake. */
export function isIsolated(): boolean {
  return existsSync('/etc/hosts') && readFileSync('/etc/hosts', 'utf8').startsWith(MARK)
}

/** The command line that runs `command` in a new network namespace, or `command` itself inside of one. */
export function isolatedCommand(command: string[]): string[] {
  if (isIsolated()) return command
  if (process.platform !== 'linux') throw new Error('A network namespace needs Linux.')
  const hosts = [
    MARK,
    `127.0.0.1 localhost ${hostname()}`,
    ...SITES.map(({ host, domain }) => `${host} ${domain}`),
  ].join('\n')
  const setUp = ['--net', '--mount', 'sh', '-c', SET_UP, 'isolate', hosts]
  if (process.getuid?.() === 0) return ['unshare', ...setUp, ...command]
  // An ordinary user keeps their uid, and holds the new namespace's capabilities only during the set-up.
  const dropCapabilities = ['setpriv', '--ambient-caps=-all', '--inh-caps=-all', '--']
  return ['unshare', '--map-current-user', '--keep-caps', ...setUp, ...dropCapabilities, ...command]
}

/** Runs a command without a route out and passes signals on to it. Resolves to its exit code, as a shell gives it. */
export async function runIsolated(
  command: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<number> {
  const child = spawn('/usr/bin/env', isolatedCommand(command), { stdio: 'inherit', ...options })
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  const forward = (signal: NodeJS.Signals) => child.kill(signal)
  for (const signal of signals) process.on(signal, forward)
  try {
    await once(child, 'exit')
    return child.signalCode ? 128 + constants.signals[child.signalCode] : (child.exitCode ?? 1)
  } finally {
    for (const signal of signals) process.off(signal, forward)
  }
}
