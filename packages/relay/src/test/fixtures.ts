import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { Peer, Relay } from '../index.ts'

export async function startRelay(options = {}) {
  const relay = await Relay.start(options)
  onTestFinished(() => relay.close())
  return relay
}

export async function startPeer(relay, name, options = {}) {
  const peer = await Peer.start(relay, { name, ...options })
  onTestFinished(() => peer.close())
  return peer
}

/** A line-based conversation. `say` resolves to all lines up to the one that matches `last`. */
async function talk(host, port, last) {
  const socket = connect(port, host)
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  const lines = createInterface(socket)
    .on('error', () => {})
    [Symbol.asyncIterator]()
  await lines.next()
  return async function say(text) {
    socket.write(`${text}\r\n`)
    const answer = []
    do answer.push((await lines.next()).value)
    while (answer.at(-1) !== undefined && !last.test(answer.at(-1)))
    return answer.join('\n')
  }
}

export async function imap(relay, { address, password }) {
  const say = await talk(relay.host, relay.ports.imap, /^a /)
  const login = await say(`a LOGIN ${JSON.stringify(address)} ${JSON.stringify(password)}`)
  return { login, ask: (command) => say(`a ${command}`) }
}

/** Sends a mail and resolves to the relay's first refusal, or else its last reply. */
export async function submit(relay, { address, password }, mail, { from = address, to = address } = {}) {
  const say = await talk(relay.host, relay.ports.smtp, /^\d{3} /)
  const auth = Buffer.from(`\0${address}\0${password}`).toString('base64')
  let reply = ''
  for (const line of [
    'EHLO test',
    `AUTH PLAIN ${auth}`,
    `MAIL FROM:<${from}>`,
    `RCPT TO:<${to}>`,
    'DATA',
    `${mail}\r\n.`,
  ]) {
    reply = await say(line)
    if (/^[45]/.test(reply)) break
  }
  return reply
}
