import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import dbus from '@homebridge/dbus-native'
import { expect, test as base } from './fixtures.ts'

const NOTIFICATIONS = 'org.freedesktop.Notifications'
const WATCHER = 'org.kde.StatusNotifierWatcher'
const ITEM = 'org.kde.StatusNotifierItem'
const BUS = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
}

/** Without service folders, so that the bus starts nothing that the machine happens to have. */
const busConfig = (socket: string) => `<busconfig><type>session</type><listen>unix:path=${socket}</listen>
  <policy context="default"><allow own="*"/><allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/></policy></busconfig>`

const DUNST_CONFIG = '[global]\nmarkup = full\n[forever]\nsummary = "*"\noverride_dbus_timeout = 0\n'

/** A private session bus with a real notification daemon, dunst, and on request the panel's side of a tray. */
class DesktopSession {
  env
  /** Every notification that dunst accepted, in order. */
  notifications: { id: number; title: string; body: string; closed: boolean }[] = []
  #children = []
  #connections = []
  #bus
  #trayItem

  async start(folder: string) {
    const socket = join(folder, 'bus')
    this.env = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${socket}` }
    writeFileSync(join(folder, 'bus.conf'), busConfig(socket))
    writeFileSync(join(folder, 'dunstrc'), DUNST_CONFIG)
    const daemon = this.#spawn('dbus-daemon', [
      `--config-file=${join(folder, 'bus.conf')}`,
      '--print-address',
    ])
    await once(createInterface(daemon.stdout), 'line')
    this.#bus = this.#connect()
    await this.#listenIn()
    this.#spawn('dunst', ['-config', join(folder, 'dunstrc')])
    await expect
      .poll(() => this.#call({ ...BUS, member: 'NameHasOwner', signature: 's', body: [NOTIFICATIONS] }))
      .toBe(true)
  }

  async stop() {
    for (const bus of this.#connections) bus.connection.end()
    for (const child of this.#children.toReversed()) if (child.kill()) await once(child, 'exit')
  }

  /** The notifications on screen, as `title: body`. */
  shown(): string[] {
    return this.notifications.filter(({ closed }) => !closed).map(({ title, body }) => `${title}: ${body}`)
  }

  /** Clicks the topmost notification. */
  click() {
    execFileSync('dunstctl', ['action', '0'], { env: { ...process.env, ...this.env } })
  }

  async openTray() {
    this.#bus.connection.on('message', (message) => {
      if (message.member === 'RegisterStatusNotifierItem')
        this.#trayItem = { destination: message.sender, path: '/StatusNotifierItem' }
    })
    this.#bus.exportInterface(
      { RegisterStatusNotifierItem: () => null, IsStatusNotifierHostRegistered: true, emit() {} },
      '/StatusNotifierWatcher',
      {
        name: WATCHER,
        methods: { RegisterStatusNotifierItem: ['s', ''] },
        properties: { IsStatusNotifierHostRegistered: 'b' },
        signals: {},
      },
    )
    await this.#call({ ...BUS, member: 'RequestName', signature: 'su', body: [WATCHER, 0] })
  }

  async closeTray() {
    await this.#call({ ...BUS, member: 'ReleaseName', signature: 's', body: [WATCHER] })
  }

  /** The tooltip of the icon in the tray, if there is one. */
  async trayText(): Promise<string | undefined> {
    if (!this.#trayItem) return undefined
    const get = {
      interface: 'org.freedesktop.DBus.Properties',
      member: 'Get',
      signature: 'ss',
      body: [ITEM, 'ToolTip'],
    }
    return this.#call({ ...this.#trayItem, ...get }).then(
      ([, [tip]]) => tip[2],
      () => undefined,
    )
  }

  async clickTray() {
    await this.#call({
      ...this.#trayItem,
      interface: ITEM,
      member: 'Activate',
      signature: 'ii',
      body: [0, 0],
    })
  }

  /** Follows what the app and dunst say to each other. */
  async #listenIn() {
    const monitor = this.#connect()
    const become = {
      ...BUS,
      interface: 'org.freedesktop.DBus.Monitoring',
      member: 'BecomeMonitor',
      signature: 'asu',
      body: [[], 0],
    }
    await this.#call(become, monitor)
    // A monitor that answers anything is thrown off the bus.
    monitor.connection.removeAllListeners('message')
    const asked = new Map()
    monitor.connection.on('message', ({ member, sender, destination, serial, replySerial, body }) => {
      const request = asked.get(`${destination} ${replySerial}`)
      if (member === 'Notify') asked.set(`${sender} ${serial}`, { title: body[3], body: body[4] })
      else if (request) this.notifications.push({ ...request, id: body[0], closed: false })
      else if (member === 'NotificationClosed')
        for (const notification of this.notifications) notification.closed ||= notification.id === body[0]
    })
  }

  #connect() {
    const bus = dbus.sessionBus({ busAddress: this.env.DBUS_SESSION_BUS_ADDRESS })
    this.#connections.push(bus)
    return bus
  }

  #call(message, bus = this.#bus) {
    return new Promise((resolve, reject) =>
      bus.invoke(message, (error, result) =>
        error ? reject(new Error(JSON.stringify(error))) : resolve(result),
      ),
    )
  }

  #spawn(program: string, args: string[]) {
    const child = spawn(program, args, {
      env: { ...process.env, ...this.env },
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    this.#children.push(child)
    return child
  }
}

export const test = base.extend<{ desktop: DesktopSession }>({
  // Automatic, so that it starts before the app and ends after it: Chromium does not survive losing its bus.
  desktop: [
    async ({ scratch }, use) => {
      const session = new DesktopSession()
      try {
        await session.start(scratch())
        await use(session)
      } finally {
        await session.stop()
      }
    },
    { auto: true },
  ],
})
