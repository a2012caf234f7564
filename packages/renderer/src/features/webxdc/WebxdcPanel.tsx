import { lazy, Suspense } from 'react'
import { usePanel } from './store.ts'

const Panel = lazy(async () => ({ default: (await import('./Panel.tsx')).Panel }))

export function WebxdcPanel() {
  const isNeeded = usePanel(({ apps }) => apps.length > 0)
  return <Suspense>{isNeeded && <Panel />}</Suspense>
}
