import clsx from 'clsx'
import { ChevronDown, Search } from 'lucide-react'
import { type ComponentProps, type ReactNode, useId } from 'react'
import styles from './fields.module.css'

interface Labelled<Value> {
  label: string
  hint?: string | undefined
  value: Value
  onChange: (value: Value) => void
}
type Props<Tag extends 'input' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange'> &
  Labelled<string>

function Field({
  label,
  hint,
  className,
  children,
}: {
  label: string
  hint?: string
  className?: string
  children: (link: { id: string; 'aria-describedby'?: string }) => ReactNode
}) {
  const id = useId()
  return (
    <div className={clsx(styles.field, className)}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p id={`${id}-hint`} className="muted">
          {hint}
        </p>
      )}
    </div>
  )
}

export function TextField({ label, hint, onChange, className, ...rest }: Props<'input'>) {
  return (
    <Field label={label} hint={hint} className={className}>
      {(link) => <input dir="auto" {...link} {...rest} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  )
}

export function TextArea({ label, hint, onChange, className, ...rest }: Props<'textarea'>) {
  return (
    <Field label={label} hint={hint} className={className}>
      {(link) => (
        <textarea dir="auto" {...link} {...rest} onChange={(event) => onChange(event.target.value)} />
      )}
    </Field>
  )
}

export function Select<Value extends string | number>({
  label,
  hint,
  value,
  onChange,
  options,
}: Labelled<Value> & { options: { value: Value; label: string }[] }) {
  return (
    <Field label={label} hint={hint}>
      {(link) => (
        <div className={styles.select}>
          <select
            {...link}
            value={value}
            onChange={(event) => onChange(options[event.target.selectedIndex]?.value ?? value)}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown size={16} />
        </div>
      )}
    </Field>
  )
}

export function Switch({ label, hint, value, onChange }: Labelled<boolean>) {
  return (
    <Field label={label} hint={hint} className={styles.switch}>
      {(link) => (
        <input
          {...link}
          type="checkbox"
          role="switch"
          aria-checked={value}
          checked={value}
          onChange={(event) => onChange(event.target.checked)}
        />
      )}
    </Field>
  )
}

export function SearchField({ label, onChange, className, ...rest }: Omit<Props<'input'>, 'hint'>) {
  return (
    <div className={clsx(styles.search, className)}>
      <Search size={16} />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        {...rest}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  )
}

/** A titled group, as in settings and side panels. */
export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className={clsx('stack', styles.section)}>
      <h3>{title}</h3>
      {children}
    </div>
  )
}
