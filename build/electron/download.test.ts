import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { create } from 'tar'
import { expect, test } from 'vitest'
import { withTemporaryFolder } from '../lib/files.ts'
import { downloadPackage } from './download.ts'

test('a package is accepted only with the pinned checksum', () =>
  withTemporaryFolder(async (folder) => {
    const spec = join(folder, 'sample.tgz')
    for (const name of ['package', 'good', 'bad']) mkdirSync(join(folder, name))
    writeFileSync(join(folder, 'package/package.json'), '{ "name": "sample", "version": "1.0.0" }')
    await create({ file: spec, cwd: folder, gzip: true }, ['package'])
    const checksum = (bytes) => `sha512-${createHash('sha512').update(bytes).digest('base64')}`

    const tarball = await downloadPackage(
      { spec, integrity: checksum(readFileSync(spec)) },
      join(folder, 'good'),
    )
    expect(readFileSync(tarball)).toEqual(readFileSync(spec))

    await expect(
      downloadPackage({ spec, integrity: checksum('other') }, join(folder, 'bad')),
    ).rejects.toThrow('is not the pinned package')
  }))
