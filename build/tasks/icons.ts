import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ICON_FOLDER, renderIcon } from '../icons/render.ts'

writeFileSync(join(ICON_FOLDER, 'icon.png'), renderIcon(1024))
writeFileSync(join(ICON_FOLDER, 'tray.png'), renderIcon(64, { tight: true }))
writeFileSync(join(ICON_FOLDER, 'tray-unread.png'), renderIcon(64, { tight: true, unread: true }))
