export const HELP = `Usage: estuary [options] [link or .xdc file]

  --data-dir DIR  Keep profiles and settings in DIR
  --minimized     Start without showing the window
  --version       Print the version
  --help          Print this text
`

export interface RunOptions {
  kind: 'run'
  dataDir: string | undefined
  minimized: boolean
  /** Links and files to open. */
  inputs: string[]
}

type Command = RunOptions | { kind: 'help' } | { kind: 'version' } | { kind: 'error'; message: string }

const LINK = /^[a-z][a-z\d+.-]+:/i

/**
 * Reads the command line. Switches that it does not know are Chromium's, and are left alone.
 * Nothing after `--` or after a link is a switch: on Windows a link with quotes in it can split into
 * several arguments, and must not be able to choose the data folder.
 */
export function parseArguments(argv: string[], { unpackaged }: { unpackaged: boolean }): Command {
  const options: RunOptions = { kind: 'run', dataDir: undefined, minimized: false, inputs: [] }
  const rest = [...argv]
  let awaitsAppFolder = unpackaged
  let switches = true

  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (!switches || !argument.startsWith('-')) {
      if (awaitsAppFolder) awaitsAppFolder = false
      else if (!argument.startsWith('-')) options.inputs.push(argument)
      if (process.platform === 'win32' && LINK.test(argument)) switches = false
    } else if (argument === '--') switches = false
    else if (argument === '--help' || argument === '-h') return { kind: 'help' }
    else if (argument === '--version') return { kind: 'version' }
    else if (argument === '--minimized') options.minimized = true
    else if (argument === '-r' && awaitsAppFolder) rest.shift()
    else if (argument === '--data-dir' || argument.startsWith('--data-dir=')) {
      options.dataDir = argument === '--data-dir' ? rest.shift() : argument.slice('--data-dir='.length)
      if (!options.dataDir || options.dataDir.startsWith('--'))
        return { kind: 'error', message: '--data-dir needs a folder.' }
    }
  }
  return options
}
