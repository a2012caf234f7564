import { find, fromTemplate } from '../common/dom.ts'
import { newId, send } from '../common/webxdc.ts'
import { type Ask, MOST_OPTIONS } from './poll.ts'

const form = find('#editor', HTMLFormElement)
const fields = find('#fields', HTMLElement)
const inputs = () => Array.from(fields.querySelectorAll('input'))
const options = () => [...new Set(inputs().map(({ value }) => value.trim()))].filter(Boolean)

/** There is always an empty field for one more option. */
function offerField(): void {
  const number = inputs().length + 1
  if (number > MOST_OPTIONS || (number > 2 && !inputs().at(-1)?.value)) return
  const field = fromTemplate('field')
  for (const attribute of ['aria-label', 'placeholder']) field.setAttribute(attribute, `Option ${number}`)
  fields.append(field)
}

function validate(): void {
  inputs()[1]?.setCustomValidity(options().length < 2 ? 'A poll needs two different options.' : '')
}

export function setUpEditor(): void {
  offerField()
  offerField()
  validate()
  fields.addEventListener('input', () => {
    offerField()
    validate()
  })
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const question = find('#question', HTMLInputElement).value.trim()
    send<Ask>({
      payload: { kind: 'ask', id: `${Date.now()}-${newId()}`, question, options: options() },
      document: question,
      summary: 'No votes yet',
    })
  })
}
