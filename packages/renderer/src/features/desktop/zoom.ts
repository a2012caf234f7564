import { changeSettings, getSettings } from '../../core/host.ts'

export const ZOOM_STEPS = [0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2]

/** One step in or out, or with 0 back to the actual size. */
export function stepZoom(direction: -1 | 0 | 1): Promise<void> {
  const { zoom } = getSettings()
  const next =
    direction > 0 ? ZOOM_STEPS.find((step) => step > zoom) : ZOOM_STEPS.findLast((step) => step < zoom)
  return changeSettings({ zoom: direction === 0 ? 1 : (next ?? zoom) })
}
