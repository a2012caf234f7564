import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { isExecutable, safeFileName } from './names.ts'

test('any name becomes one short path segment', async () => {
  await fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom('.', '/', '\\', 'a', ' ', '\0', '🌊'), maxLength: 400, size: 'max' }),
      (name) => {
        const safe = safeFileName(name)
        expect(safe).toMatch(/^[^./\\][^/\\]*$/)
        expect(safe).not.toContain('\0')
        expect(Buffer.byteLength(safe)).toBeLessThanOrEqual(200)
      },
    ),
  )
})

test.each([
  ['Größe 1.pdf', 'Größe 1.pdf'],
  ['../../.bashrc', '_.._.bashrc'],
  ['CON.txt', '_CON.txt'],
  ['photo\u202Egpj.exe', 'photogpj.exe'],
])('%s is saved as %s', (name, safe) => expect(safeFileName(name)).toBe(safe))

test.each([
  ['setup.EXE', true],
  ['setup.exe. ', true],
  ['install', true],
  [`${'a'.repeat(500)}.sh`, true],
  ['report.exe.pdf', false],
])('%s is executable: %s', (name, expected) => expect(isExecutable(name)).toBe(expected))
