import './app.ts'
import type { SpellingBridge } from '@estuary/shared/ipc'
import { contextBridge, webFrame } from 'electron'

// Chromium's own spell checker would download its dictionaries on Linux, so the page brings one.
const bridge: SpellingBridge = {
  checkWith: (language, findMisspelt) =>
    webFrame.setSpellCheckProvider(language, {
      spellCheck: (words, answer) => void findMisspelt(words).then(answer, () => answer([])),
    }),
}

contextBridge.exposeInMainWorld('estuarySpelling', bridge)
