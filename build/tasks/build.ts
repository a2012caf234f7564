import { buildApp } from '../lib/build-app.ts'
import { script } from '../lib/process.js'

await script(buildApp)
