import type { CSSProperties } from 'react'

/** Hands a contact's colour to CSS as `--tint`, which adjusts it to stay readable in both themes. */
export const tint = (color: string): CSSProperties & { '--tint': string } => ({ '--tint': color })
