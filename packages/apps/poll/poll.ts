import { fieldsOf, isCount, isText, supersedes } from '../common/payload.ts'

export const MOST_OPTIONS = 12

export interface Ask {
  kind: 'ask'
  id: string
  question: string
  options: string[]
}

export interface Vote {
  kind: 'vote'
  poll: string
  voter: string
  name: string
  /** Null takes the vote back. */
  option: number | null
  clock: number
}

/** The state of a poll. It is the same for everyone who has the same updates, in whatever order. */
export class Poll {
  ask: Ask | undefined
  readonly #votes = new Map<string, Vote>()

  apply(payload: unknown): void {
    const { kind, id, question, options, poll, voter, name, option, clock } = fieldsOf(payload)
    if (kind === 'ask' && isText(id) && isText(question) && Array.isArray(options)) {
      const ask: Ask = { kind, id, question, options: options.filter(isText).slice(0, MOST_OPTIONS) }
      // Two people can fill in an empty poll at once. Ids start with the time, so the earlier one counts.
      if (!this.ask || JSON.stringify(ask) < JSON.stringify(this.ask)) this.ask = ask
    }
    if (kind === 'vote' && isText(poll) && isText(voter) && isText(name) && isCount(clock)) {
      const vote: Vote = { kind, poll, voter, name, option: isCount(option) ? option : null, clock }
      const key = JSON.stringify([poll, voter])
      if (supersedes(vote, this.#votes.get(key))) this.#votes.set(key, vote)
    }
  }

  voteOf(voter: string): Vote | undefined {
    return this.#votes.get(JSON.stringify([this.ask?.id, voter]))
  }

  /** Each option with the names of those who chose it. */
  get results(): { label: string; names: string[] }[] {
    const votes = [...this.#votes.values()].filter(({ poll }) => poll === this.ask?.id)
    return (this.ask?.options ?? []).map((label, index) => ({
      label,
      names: votes.flatMap(({ option, name }) => (option === index ? [name] : [])).sort(),
    }))
  }

  get total(): number {
    return this.results.reduce((sum, { names }) => sum + names.length, 0)
  }
}
