import { closest, distance } from 'fastest-levenshtein'

/** The known word that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, known: string[]): string | undefined {
  const plain = word.toLowerCase().replaceAll('-', '_')
  if (known.length === 0 || plain === '') return undefined
  const best = closest(plain, known)
  if (distance(plain, best) <= Math.max(2, plain.length / 3)) return best
  return known.find((name) => plain.length > 2 && (name.includes(plain) || plain.includes(name)))
}

/** Ends a sentence about an unknown word. */
export function suggestion(word: string, known: string[]): string {
  const best = nearest(word, known)
  return best ? `Did you mean "${best}"?` : `Known here: ${known.join(', ')}.`
}
