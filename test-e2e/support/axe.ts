import { expect, type Page } from '@playwright/test'
import axe from 'axe-core'

/** Runs axe on what the page shows now, light and dark. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(`globalThis.axe || (() => { ${axe.source} })(); undefined`)
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    const violations = await page.evaluate(async () => {
      const results: axe.AxeResults = await Reflect.get(globalThis, 'axe').run({
        iframes: false,
        preload: false,
        resultTypes: ['violations'],
      })
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      )
    })
    expect(violations, `axe, ${colorScheme}`).toEqual([])
  }
  await page.emulateMedia({ colorScheme: null, reducedMotion: null })
}
