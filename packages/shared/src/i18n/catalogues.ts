import { english } from './en/index.ts'
import type { Language } from './languages.ts'

/** Texts by area and name. */
export type Catalogue = Record<string, Record<string, string>>

/** Each is a chunk of its own, so that only the language in use costs time and memory. */
const LOADERS: Record<Language, () => Promise<{ default: Catalogue }>> = {
  en: async () => ({ default: english }),
  de: () => import('./translations/de.json', { with: { type: 'json' } }),
  es: () => import('./translations/es.json', { with: { type: 'json' } }),
  ru: () => import('./translations/ru.json', { with: { type: 'json' } }),
  fa: () => import('./translations/fa.json', { with: { type: 'json' } }),
}

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  return (await LOADERS[language]()).default
}
