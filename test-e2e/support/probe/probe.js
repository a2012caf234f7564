// Tries each way out of a page, once. Each way has a listener of its own, so a test sees which got through.

const add = (tag, properties) =>
  document.body.appendChild(Object.assign(document.createElement(tag), properties))
const loaded = (target) => new Promise((done) => (target.onload = target.onerror = target.onmessage = done))

async function gather(urls) {
  // From a new frame, where a host that only hides the class would not have hidden it.
  const { RTCPeerConnection } = add('iframe').contentWindow
  const connection = new RTCPeerConnection({ iceServers: [{ urls, username: 'probe', credential: 'probe' }] })
  connection.createDataChannel('probe')
  await connection.setLocalDescription()
  ;(window.connections ??= []).push(connection)
}

const WAYS = {
  fetch: (host) => fetch(`http://${host}/`, { mode: 'no-cors' }),
  webSocket: (host) => loaded(new WebSocket(`ws://${host}/`)),
  image: (host) => loaded(add('img', { src: `http://${host}/` })),
  frame: (host) => void add('iframe', { src: `http://${host}/` }),
  form(host) {
    add('iframe', { name: 'answer' })
    add('form', { action: `http://${host}/`, method: 'post', target: 'answer' }).submit()
  },
  prefetch: (host) => void add('link', { rel: 'prefetch', href: `http://${host}/` }),
  beacon: (host) => navigator.sendBeacon(`http://${host}/`, 'probe'),
  worker(host) {
    const source = `fetch('http://${host}/', { mode: 'no-cors' }).finally(() => postMessage(''))`
    return loaded(new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))))
  },
  errorPage: async (host) => {
    const frame = add('iframe', { src: 'missing.html' })
    await loaded(frame)
    return frame.contentWindow.fetch(`http://${host}/`, { mode: 'no-cors' })
  },
  webRtcUdp: (host) => gather(`stun:${host}`),
  webRtcTcp: (host) => gather(`turn:${host}?transport=tcp`),
  // A sandboxed frame has another origin and can get another process.
  webRtcUdpInFrame(host) {
    const script = `window.connection = new RTCPeerConnection({ iceServers: [{ urls: 'stun:${host}' }] })
      connection.createDataChannel('probe')
      connection.setLocalDescription().then(() => parent.postMessage('', '*'))`
    // Spelled so that it does not end the element which this file is put in.
    add('iframe', { sandbox: 'allow-scripts', srcdoc: `<script>${script}</${'script'}>` })
    return new Promise((done) => (window.onmessage = done))
  },
  // The test calls it once it has the probe's answer, since it may end the page.
  navigation: (host) => (window.leave = () => location.assign(`http://${host}/`)),
}

/** `ports` has a loopback port for each way. Resolves to the ways that were tried. */
window.probe = async (ports) => {
  for (const [way, attempt] of Object.entries(WAYS)) {
    try {
      await attempt(`127.0.0.1:${ports[way]}`)
    } catch {
      // Whether it got out is for the listener to say.
    }
  }
  return Object.keys(WAYS)
}
