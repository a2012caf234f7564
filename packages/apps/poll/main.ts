import { find, fromTemplate, setText, showRows } from '../common/dom.ts'
import { follow, self, send } from '../common/webxdc.ts'
import { setUpEditor } from './editor.ts'
import { Poll, type Vote } from './poll.ts'

const poll = new Poll()
const rows: HTMLElement[] = []
/** Above that of a vote which has been sent and has not come back yet. */
let clock = 0

const votesText = (count: number) =>
  count === 0 ? 'No votes yet' : count === 1 ? '1 vote' : `${count} votes`

/** Nothing changes here until the vote comes back, since it does not in a chat that cannot be written to. */
function vote(index: number): void {
  if (!poll.ask) return
  const last = poll.voteOf(self.id)
  const hadVoted = typeof last?.option === 'number'
  const option = last?.option === index ? null : index
  clock = Math.max(clock, last?.clock ?? 0) + 1
  send<Vote>({
    payload: { kind: 'vote', poll: poll.ask.id, voter: self.id, name: self.name, option, clock },
    summary: votesText(poll.total - Number(hadVoted) + Number(option !== null)),
    ...(!last && { info: `${self.name} voted on “${poll.ask.question}”` }),
  })
}

function rowAt(index: number): HTMLElement {
  const row = (rows[index] ??= fromTemplate('option'))
  find('button', HTMLElement, row).onclick = () => vote(index)
  return row
}

function render(): void {
  find('#editor', HTMLElement).hidden = !!poll.ask
  find('#ballot', HTMLElement).hidden = !poll.ask
  if (!poll.ask) return find('#question', HTMLElement).focus()

  const { results, total } = poll
  const chosen = poll.voteOf(self.id)?.option ?? null
  setText('#title', poll.ask.question)
  setText('#total', votesText(total))
  setText(
    '#hint',
    chosen === null ? 'Everyone in the chat sees your choice.' : 'Pick it again to take your vote back.',
  )
  showRows(
    find('#options', HTMLElement),
    results.map(({ label, names }, index) => {
      const row = rowAt(index)
      const share = `${total && Math.round((100 * names.length) / total)}%`
      row.style.setProperty('--share', share)
      find('button', HTMLElement, row).setAttribute('aria-pressed', String(index === chosen))
      setText('.label', label, row)
      setText('.share', total ? share : '', row)
      setText('.voters', names.join(', '), row)
      return row
    }),
  )
}

setUpEditor()
follow((payload) => poll.apply(payload), render)
