/** `de_DE_frami` gives `de-DE`. */
export const tagOf = (dictionary: string): string =>
  /^[a-z]{2,3}(?:[_-][A-Z]{2})?/.exec(dictionary)?.[0].replace('_', '-') ?? 'en'

const languageOf = (tag: string) => tag.split('-')[0] ?? ''

/** The dictionary that the setting names, or else the best for the user's languages. None is better than one that marks every word. */
export function chooseDictionary(
  setting: string,
  installed: string[],
  languages: string[],
): string | undefined {
  if (installed.includes(setting)) return setting
  for (const tag of languages) {
    const language = languageOf(tag)
    const related = installed.filter((name) => name.split(/[_-]/)[0] === language)
    const usual = language === 'en' ? 'en-US' : `${language}-${language.toUpperCase()}`
    const best =
      related.find((name) => tagOf(name) === tag) ??
      related.find((name) => tagOf(name) === usual) ??
      related[0]
    if (best) return best
  }
  return undefined
}
