import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmdirSync } from 'node:fs'
import { promisify } from 'node:util'

/**
 * Takes an empty folder and the checkout. Writes to the system folders go to memory, and the checkout
 * is hidden. An overlay does not show the mounts below it, so the isolation's files are copied in.
 */
const BOOT = `
set -e
scratch=$1
mount -t tmpfs tmpfs "$scratch"
cd "$scratch"
mkdir network
cp /etc/hosts /etc/resolv.conf /etc/nsswitch.conf network
for folder in etc opt usr var; do
  mkdir "$folder" "$folder.work"
  mount -t overlay overlay -o "lowerdir=/$folder,upperdir=$scratch/$folder,workdir=$scratch/$folder.work" "/$folder"
done
cp --remove-destination network/* /etc
mount -t tmpfs tmpfs "$2"
useradd --no-log-init --create-home --home-dir "$scratch/home" estuary-test
echo ready
exec cat
`

const PATH = '/usr/sbin:/usr/bin:/sbin:/bin'

/**
 * This machine as a throwaway copy, with an ordinary user on it. The copy and all its processes end
 * when the test does, however it ends, since they live only as long as a pipe from it.
 */
export async function startMachine(checkout: string) {
  const scratch = mkdtempSync('/tmp/estuary-machine-')
  const flags = ['--mount', '--pid', '--fork', '--mount-proc', '--kill-child']
  const holder = spawn('unshare', [...flags, 'sh', '-c', BOOT, 'boot', scratch, checkout], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { PATH },
  })
  const ended = once(holder, 'exit').then(() => rmdirSync(scratch))
  await Promise.race([once(holder.stdout, 'data'), ended])
  if (holder.exitCode !== null) throw new Error('Could not set up the throwaway machine.')

  const home = `${scratch}/home`
  const namespaces = [`--mount=/proc/${holder.pid}/ns/mnt`, `--pid=/proc/${holder.pid}/ns/pid_for_children`]
  const user = ['setpriv', '--reuid=estuary-test', '--regid=estuary-test', '--clear-groups']
  const session = [`HOME=${home}`, `TMPDIR=${home}`, `DISPLAY=${process.env.DISPLAY}`, 'LANG=en_US.UTF-8']
  const userCommand = (command: string[]) => [...user, 'env', `--chdir=${home}`, ...session, ...command]
  const env = { PATH, DBUS_SESSION_BUS_ADDRESS: 'disabled:' }

  async function asRoot(...command: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)('nsenter', [...namespaces, ...command], { env })
    return stdout.trim()
  }

  return {
    home,
    asRoot,
    asUser: (...command: string[]) => asRoot(...userCommand(command)),
    startAsUser: (...command: string[]) =>
      spawn('nsenter', [...namespaces, ...userCommand(command)], { env }),
    async stop() {
      holder.stdin.end()
      await ended
    },
  }
}
