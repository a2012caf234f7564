import styles from './setup.module.css'

/** What a link says, as labelled values. Rows without a value are left out. */
export function Facts({ rows }: { rows: [label: string, value: string | undefined][] }) {
  return (
    <dl className={styles.facts}>
      {rows
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt className="muted">{label}</dt>
            <dd className="prose">{value}</dd>
          </div>
        ))}
    </dl>
  )
}
