import { expect, test } from 'vitest'
import { hostCommandFor } from './keys.ts'

test.each([
  ['w', 'KeyW', 'close'],
  ['ц', 'KeyW', 'close'],
  ['ص', 'KeyW', 'close'],
  ['о', 'KeyJ', 'composer'],
  ['z', 'KeyW', undefined],
  ['i', 'KeyI', undefined],
])('Ctrl+%s at %s is %s', (key, code, command) => {
  const press = { key, code, control: true, meta: false, alt: false, shift: false }
  expect(hostCommandFor(press, 'linux')).toBe(command)
})
