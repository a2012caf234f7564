import { setUpDesktop } from '../desktop/index.ts'
import { setUpLinks } from '../links/index.ts'
import { setUpWebxdc } from '../webxdc/index.ts'
import type { Services } from './services.ts'

/** The parts of main that build on the services and that nothing else depends on. */
export const PARTS: ((services: Services) => void)[] = [setUpDesktop, setUpLinks, setUpWebxdc]
