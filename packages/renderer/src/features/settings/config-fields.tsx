import { setConfig, useConfig } from '../../core/config.ts'
import { Select, Switch } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'

interface Props {
  accountId: number
  name: string
  label: string
  hint?: string
}

/** `inverted` is for a key that forbids what the label allows. */
export function ConfigSwitch({
  accountId,
  name,
  inverted = false,
  ...field
}: Props & { inverted?: boolean }) {
  const stored = useConfig(accountId, name)
  if (stored === undefined) return null
  return (
    <Switch
      {...field}
      value={(stored === '1') !== inverted}
      onChange={(on) => attempt(() => setConfig(accountId, name, on === inverted ? '0' : '1'))}
    />
  )
}

interface SelectProps extends Props {
  values: number[]
  labelOf: (value: number) => string
  /** Asked before a change. */
  approve?: (value: number) => Promise<boolean>
}

export function ConfigSelect({ accountId, name, values, labelOf, approve, ...field }: SelectProps) {
  const stored = useConfig(accountId, name)
  if (stored === undefined) return null
  // Another client may have set a value that is not on the list.
  const options = [...new Set([...values, Number(stored)])].map((value) => ({ value, label: labelOf(value) }))
  async function change(value: number) {
    if (!approve || (await approve(value))) await setConfig(accountId, name, String(value))
  }
  return (
    <Select
      {...field}
      value={Number(stored)}
      options={options}
      onChange={(value) => attempt(() => change(value))}
    />
  )
}
