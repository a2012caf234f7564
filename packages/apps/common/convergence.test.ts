import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Checklist } from '../checklist/checklist.ts'
import { Poll } from '../poll/poll.ts'

const word = fc.constantFrom('a', 'b', 'c')
const clock = fc.nat(3)

function after(State, payloads) {
  const state = new State()
  for (const payload of payloads) state.apply(payload)
  return state
}

function inAnyOrder(payload, view) {
  const orders = fc
    .array(fc.oneof({ weight: 9, arbitrary: payload }, { weight: 1, arbitrary: fc.jsonValue() }), {
      size: 'medium',
    })
    .chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })))
  return fc.assert(
    fc.property(orders, ([one, other]) => {
      expect(view(other)).toEqual(view(one))
    }),
  )
}

test('a poll is the same in any order of updates, whatever else is among them', async () => {
  const ask = fc.record({ kind: fc.constant('ask'), id: word, question: word, options: fc.array(word) })
  const vote = fc.record({
    kind: fc.constant('vote'),
    poll: word,
    voter: word,
    name: word,
    option: fc.option(fc.nat(3)),
    clock,
  })
  await inAnyOrder(fc.oneof(ask, vote), (payloads) => {
    const { ask: asked, results } = after(Poll, payloads)
    return { asked, results }
  })
})

test('a checklist is too', async () => {
  const kind = fc.constantFrom('title', 'add', 'add', 'add', 'tick', 'tick', 'remove')
  await inAnyOrder(
    fc.record({ kind, id: fc.nat(20).map(String), text: word, by: fc.option(word), clock }),
    (payloads) => {
      const { title, items } = after(Checklist, payloads)
      return { title, items }
    },
  )
})

test('a later vote replaces an earlier one, even when it arrives first', () => {
  const vote = { kind: 'vote', poll: 'p', voter: 'ana', name: 'Ana' }
  const ask = { kind: 'ask', id: 'p', question: 'Where?', options: ['Here', 'There'] }
  const poll = after(Poll, [{ ...vote, option: 1, clock: 2 }, { ...vote, option: 0, clock: 1 }, ask])
  expect(poll.results.map(({ names }) => names)).toEqual([[], ['Ana']])
})
