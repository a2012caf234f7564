// Reports how many images of a folder the app's decoder reads. `x.txt` beside `x.png` holds the expected text.
import { readdir, readFile } from 'node:fs/promises'
import { join, parse } from 'node:path'
import sharp from 'sharp'
import { findCodesInImage, provideZxing } from '../src/features/scanner/decode/find-codes.ts'

const folder = process.argv[2]
if (!folder) {
  console.error('Usage: node_modules/.bin/node packages/renderer/scripts/qr-report.ts FOLDER')
  process.exit(2)
}

const wasm = await readFile(new URL(import.meta.resolve('zxing-wasm/reader/zxing_reader.wasm')))
provideZxing(new Uint8Array(wasm).buffer)

const normalise = (text: string) => text.replace(/\s+/g, ' ').trim()

async function judge(image: string, expected: string): Promise<'read' | 'missed' | 'wrong'> {
  const { data, info } = await sharp(image)
    .autoOrient()
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  const codes = await findCodesInImage({ ...info, data: new Uint8ClampedArray(data) })
  if (codes.length === 0) return 'missed'
  // The app lets the user choose among several codes, so the expected one only has to be among them.
  if (codes.length > 1) console.log(`${codes.length} codes: ${parse(image).base}`)
  return codes.some((code) => normalise(code) === normalise(expected)) ? 'read' : 'wrong'
}

const images = (await readdir(folder))
  .filter((name) => /\.(?:png|jpe?g|webp|gif|svg)$/i.test(name))
  .toSorted()
const counts = { read: 0, missed: 0, wrong: 0 }
const started = performance.now()
for (const name of images) {
  const verdict = await judge(
    join(folder, name),
    await readFile(join(folder, `${parse(name).name}.txt`), 'utf8'),
  )
  counts[verdict]++
  if (verdict !== 'read') console.log(`${verdict}: ${name}`)
}
const seconds = ((performance.now() - started) / 1000).toFixed(1)
console.log(
  `${counts.read} of ${images.length} read, ${counts.missed} missed, ${counts.wrong} wrong, in ${seconds} s`,
)
process.exitCode = counts.wrong > 0 || images.length === 0 ? 1 : 0
