import { t } from '@estuary/shared/i18n'
import { showDialog } from '../../ui/dialogs.tsx'
import { toast } from '../../ui/toasts.tsx'
import { openCodes } from './choose-code.tsx'
import { codesAtAGlance, codesInFile } from './read-image.ts'
import { ScannerDialog, type ScannerText } from './ScannerDialog.tsx'

const SLOW_MS = 500

export const showScanner = (text?: ScannerText) =>
  showDialog((close) => <ScannerDialog {...text} close={close} />)

/** Reads a pasted or dropped image, and puts its code in the link queue. */
export async function scanImage(file: File): Promise<void> {
  const notice = setTimeout(() => toast(t('scanner.reading')), SLOW_MS)
  await openCodes(await codesInFile(file).finally(() => clearTimeout(notice)))
}

/** For an image that has another use if it shows no code, and so cannot wait for a thorough search. */
export async function scanIfObvious(file: File): Promise<boolean> {
  const codes = await codesAtAGlance(file)
  await openCodes(codes)
  return codes.length > 0
}
