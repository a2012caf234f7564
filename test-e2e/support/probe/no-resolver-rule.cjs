// Loaded with `-r` before Estuary. Its resolver rule stops TCP in every window, even to an IP address,
// so with it the probe could not show that the listeners work, or that the other layers hold.
const { commandLine } = require('electron').app

const appendSwitch = commandLine.appendSwitch.bind(commandLine)
commandLine.appendSwitch = (name, ...value) => name === 'host-resolver-rules' || appendSwitch(name, ...value)
