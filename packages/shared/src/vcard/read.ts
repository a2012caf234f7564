import { LIMITS } from '../limits/index.ts'
import { type Card, toCard } from './card.ts'
import { asciiCompatible } from './encoding.ts'
import { type Property, readProperties } from './properties.ts'

export type VcardProblem = 'vcardTooLarge' | 'vcardMissing' | 'vcardCutOff' | 'vcardNoAddress'

export type VcardResult =
  | {
      kind: 'contacts'
      cards: Card[]
      /** The names on the cards that were left out because they have no mail address. */
      withoutAddress: string[]
      /** The input ends in the middle of a card, which was left out. */
      cutOff: boolean
      /** Some text was not UTF-8 and named no character set, so it was read as Western European. */
      guessedEncoding: boolean
    }
  | { kind: 'error'; cause: VcardProblem }

/** Reads the cards of a `.vcf` file or a text, in vCard 2.1, 3.0 or 4.0. */
export function readVcards(input: Uint8Array | string): VcardResult {
  if (input.length > LIMITS.vcardBytes) return { kind: 'error', cause: 'vcardTooLarge' }
  const { complete, cutOff } = splitCards(readProperties(asciiCompatible(input)))
  if (complete.length === 0) return { kind: 'error', cause: cutOff ? 'vcardCutOff' : 'vcardMissing' }

  const read = complete.map(toCard)
  const cards = read.map(({ card }) => card).filter((card) => card.address)
  if (cards.length === 0) return { kind: 'error', cause: 'vcardNoAddress' }
  return {
    kind: 'contacts',
    cards,
    withoutAddress: read.filter(({ card }) => !card.address).map(({ card }) => card.name),
    cutOff,
    guessedEncoding: read.some((entry) => entry.guessedEncoding),
  }
}

function splitCards(properties: Property[]): { complete: Property[][]; cutOff: boolean } {
  const complete: Property[][] = []
  // A stack, because vCard 2.1 nests the card of a person's assistant in theirs.
  const open: Property[][] = []
  for (const property of properties) {
    const isMarker = property.value.trim().toUpperCase() === 'VCARD'
    if (isMarker && property.name === 'BEGIN') open.push([])
    else if (isMarker && property.name === 'END') complete.push(...open.splice(-1))
    else open.at(-1)?.push(property)
  }
  return { complete, cutOff: open.length > 0 }
}
