import { type CommandId, commandFor, keysOf } from '@estuary/shared/commands'
import type { Input } from 'electron'

/** Few, since an app has uses of its own for Escape, Ctrl+F or Ctrl+I. These lead out of it, or make it readable. */
const HOST_COMMANDS: CommandId[] = ['composer', 'switcher', 'shortcuts', 'zoomIn', 'zoomOut', 'zoomReset']

type Press = Pick<Input, 'key' | 'code' | 'control' | 'meta' | 'alt' | 'shift'>

/** What a key press inside an app means to Estuary. Nothing, if it is the app's. */
export function hostCommandFor(input: Press, platform: string): CommandId | 'close' | undefined {
  const { key, code, control: ctrlKey, meta: metaKey, alt: altKey, shift: shiftKey } = input
  const press = { key, code, ctrlKey, metaKey, altKey, shiftKey }
  if (keysOf(press, platform) === 'Mod+W') return 'close'
  const command = commandFor(press, platform)
  return HOST_COMMANDS.find((id) => id === command)
}
