import clsx from 'clsx'
import type { LucideIcon } from 'lucide-react'
import type { ComponentProps } from 'react'
import styles from './Button.module.css'

type Variant = 'primary' | 'secondary' | 'quiet' | 'danger'

export function Button({
  variant = 'secondary',
  icon: Icon,
  className,
  children,
  ...rest
}: ComponentProps<'button'> & { variant?: Variant; icon?: LucideIcon }) {
  return (
    <button type="button" className={clsx(styles.button, styles[variant], className)} {...rest}>
      {Icon && <Icon size={17} />}
      {children}
    </button>
  )
}

type IconButtonProps = ComponentProps<'button'> & {
  icon: LucideIcon
  label: string
  variant?: 'primary'
  small?: boolean
}

export function IconButton({ icon: Icon, label, variant, small, className, ...rest }: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(styles.icon, variant && styles[variant], small && styles.small, className)}
      {...rest}
    >
      <Icon size={small ? 16 : 20} />
    </button>
  )
}
