/** Each language under its own name, as the picker lists it. */
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  ru: 'Русский',
  fa: 'فارسی',
}

export type Language = keyof typeof LANGUAGES

export const isRightToLeft = (language: Language): boolean => language === 'fa'

const isLanguage = (code: string): code is Language => Object.hasOwn(LANGUAGES, code)

export interface LanguageChoice {
  language: Language
  /** The language with the user's region, if the system names one: `en-GB` writes dates unlike `en-US`. */
  locale: string
}

/** Systems also give names such as `de_AT.UTF-8@euro` and `C`. */
function parse(name: string): LanguageChoice[] {
  const [, code = '', region] =
    /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_]([a-z]{2}|\d{3}))?(?![a-z\d])/i.exec(name) ?? []
  const language = code.toLowerCase()
  if (!isLanguage(language)) return []
  return [{ language, locale: region ? `${language}-${region.toUpperCase()}` : language }]
}

/** The language that the setting names, or else the first of the system's that has a catalogue. */
export function chooseLanguage(setting: string, systemLanguages: string[]): LanguageChoice {
  const known = systemLanguages.flatMap(parse)
  const language = isLanguage(setting) ? setting : (known[0]?.language ?? 'en')
  return known.find((choice) => choice.language === language) ?? { language, locale: language }
}
