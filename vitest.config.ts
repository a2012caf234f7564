import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,build}/**/*.test.ts'],
    setupFiles: ['build/seed-property-tests.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
