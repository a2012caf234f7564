import type { T } from '@deltachat/jsonrpc-client'

const CHANGES = new Set<T.EventType['kind']>([
  'IncomingMsg',
  'MsgsNoticed',
  'MsgsChanged',
  'MsgDeleted',
  'ChatModified',
  'ChatDeleted',
])

/** Whether a profile's unread messages must be counted again. */
export const changesUnread = ({ kind }: T.EventType): boolean => CHANGES.has(kind)
