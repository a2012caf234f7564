import { readdir, readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Signal } from '@estuary/shared/core'
import { app, type ContextMenuParams, session } from 'electron'
import type { Services } from '../app/services.ts'
import { HAS_SYSTEM_SPELL_CHECKER } from '../windows/main-window.ts'

/** The menu opens without suggestions rather than not at all. */
const SUGGESTION_PATIENCE_MS = 5000

export interface Speller {
  suggest(params: ContextMenuParams): Promise<string[]>
  learn(word: string): void
}

/** macOS and Windows check spelling themselves. On Linux the page does, with the installed Hunspell dictionaries. */
export function setUpSpelling(services: Services): Speller {
  app.on('session-created', (created) => {
    // Chromium fetches a dictionary from Google for each language on this list that the system lacks.
    if (!HAS_SYSTEM_SPELL_CHECKER) created.setSpellCheckerLanguages([])
    else created.setSpellCheckerDictionaryDownloadURL('https://dictionaries.invalid/')
  })
  if (!HAS_SYSTEM_SPELL_CHECKER) return setUpHunspell(services)
  return {
    suggest: async (params) => params.dictionarySuggestions,
    learn: (word) => void session.defaultSession.addWordToSpellCheckerDictionary(word),
  }
}

function setUpHunspell({ ipc, settings }: Services): Speller {
  const answered = new Signal<{ word: string; suggestions: string[] }>()
  ipc.handle('spelling.suggestions', (answer) => answered.emit(answer))
  ipc.handle('spelling.dictionaries', async () => [...(await findDictionaries()).keys()].toSorted())
  ipc.handle('spelling.read', async (name) => {
    // Looked up and not joined to a folder, so that the name cannot lead to another file.
    const stem = (await findDictionaries()).get(name)
    if (!stem) throw new Error(`The dictionary ${name} is not installed`)
    return { affixes: await readFile(`${stem}.aff`), words: await readFile(`${stem}.dic`) }
  })
  return {
    async suggest({ misspelledWord }) {
      ipc.emit('spelling.suggest', misspelledWord)
      const answer = await Promise.race([answered.next(), sleep(SUGGESTION_PATIENCE_MS)])
      return answer?.word === misspelledWord ? answer.suggestions : []
    },
    learn: (word) =>
      settings.change({ learnedWords: [...new Set([...settings.current.learnedWords, word])] }),
  }
}

/** The path of each dictionary without its ending, by name. The user's own come first. */
async function findDictionaries(): Promise<Map<string, string>> {
  const roots = [
    process.env['XDG_DATA_HOME'] || join(homedir(), '.local/share'),
    ...(process.env['XDG_DATA_DIRS'] || '/usr/local/share:/usr/share').split(':'),
  ]
  const found = new Map<string, string>()
  for (const folder of roots.flatMap((root) => [join(root, 'hunspell'), join(root, 'myspell')])) {
    const files = await readdir(folder).catch((): string[] => [])
    for (const file of files) {
      const name = /^(.+)\.dic$/.exec(file)?.[1]
      if (name && files.includes(`${name}.aff`) && !found.has(name)) found.set(name, join(folder, name))
    }
  }
  return found
}
