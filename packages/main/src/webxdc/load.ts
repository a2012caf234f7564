import { t } from '@estuary/shared/i18n'
import type { Services } from '../app/services.ts'
import { Archive } from './archive.ts'
import { type AppMessage, oneLine } from './catalogue.ts'
import { detectDialect } from './dialect.ts'
import type { Loaded } from './instance.ts'
import { partitionOf } from './storage.ts'

/** All that an app needs before its page starts. The caller closes the archive. */
export async function load({ core: { rpc } }: Services, message: AppMessage): Promise<Loaded> {
  const archive = await Archive.open(message.file, message.fileName)
  try {
    const [info, displayName, dialect] = await Promise.all([
      rpc.getWebxdcInfo(message.accountId, message.messageId),
      rpc.getConfig(message.accountId, 'displayname'),
      detectDialect(archive),
    ])
    const { selfAddr, sendUpdateInterval, sendUpdateMaxSize, isAppSender, isBroadcast } = info
    // Never the mail address: an app could pass it on.
    const selfName = displayName || t('webxdc.unnamed')
    const pageInfo = {
      dialect,
      selfAddr,
      selfName,
      sendUpdateInterval,
      sendUpdateMaxSize,
      isAppSender,
      isBroadcast,
    }
    const name = oneLine(info.name) || message.fileName
    return { message, archive, pageInfo, name, partition: partitionOf(message) }
  } catch (error) {
    archive.close()
    throw error
  }
}
