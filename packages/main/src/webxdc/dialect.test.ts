import { expect, test } from 'vitest'
import { detectDialect, dialectOf } from './dialect.ts'
import { openArchive, zip } from './test/archives.ts'

test.each([
  ['early', 'const me = window.webxdc.selfAddr()'],
  ['early', 'const x = window.webxdc; this.selfName = x.selfName ()'],
  ['early', 'window.webxdc.getAllUpdates().forEach(show)'],
  ['current', 'const me = window.webxdc.selfAddr'],
  ['current', 'webxdc.setUpdateListener(show)'],
  ['current', 'webxdc.getAllUpdates().then(show); greet(webxdc.selfName)'],
  ['current', 'typeof webxdc.selfName === "function" ? webxdc.selfName() : webxdc.selfName'],
  ['current', 'store.selfName(); if (u.serial === u.max_serial) draw()'],
  ['current', 'const {selfAddr,selfName}=window.webxdc; window.webxdc.getAllUpdates()'],
  ['current', 'window.webxdc.getAllUpdates().then(show)'],
  ['current', 'show(await window.webxdc.getAllUpdates())'],
  ['current', 'const w=window.webxdc; class A{selfAddr(){return w.selfAddr}}; a.selfAddr()'],
  ['current', 'window.webxdc?.selfName; store.selfName()'],
  ['early', 'state.selfName = webxdc.selfName(); greet(state.selfName)'],
])('%s: %s', (dialect, source) => {
  expect(dialectOf([source])).toBe(dialect)
})

test("the author's simulator has no say", async () => {
  const files = { 'index.html': '', 'js/app.js': 'webxdc.selfName()', 'webxdc.js': 'update.max_serial' }
  expect(await detectDialect(await openArchive(zip(files)))).toBe('early')
})
