import { type MessageKey, t } from '@estuary/shared/i18n'
import { type ComponentType, lazy, type ReactNode, Suspense } from 'react'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'

/** Keeps a component out of the first bundle. */
function later<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const Loaded = lazy(async () => ({ default: await load() }))
  return (props: Props) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  )
}

export const About = later<object>(async () => (await import('./About.tsx')).About)
export const DesktopSettings = later(async () => (await import('./DesktopSettings.tsx')).DesktopSettings)
const DisplayFields = later(async () => (await import('./DisplaySettings.tsx')).DisplaySettings)
export const MoveInOffer = later<object>(async () => (await import('./move-in/MoveInOffer.tsx')).MoveInOffer)
const ShortcutSheet = later<object>(async () => (await import('./ShortcutSheet.tsx')).ShortcutSheet)

export const DisplaySettings = () => <DisplayFields showShortcuts={showShortcuts} />

const showing = new Set<MessageKey>()

/** A key that is held down, or a menu item chosen twice, opens the dialog once. */
async function showOnce(title: MessageKey, size: 'normal' | 'wide', content: ReactNode): Promise<void> {
  if (showing.has(title)) return
  showing.add(title)
  await showDialog((close) => (
    <Dialog title={t(title)} size={size} onClose={() => close()}>
      {content}
    </Dialog>
  ))
  showing.delete(title)
}

export const showAbout = () => showOnce('menu.about', 'normal', <About />)
export const showShortcuts = () => showOnce('shortcuts.title', 'wide', <ShortcutSheet />)
/** All that can be set before there is a profile. */
export const showDisplaySettings = () => showOnce('settings.title', 'normal', <DisplaySettings />)
