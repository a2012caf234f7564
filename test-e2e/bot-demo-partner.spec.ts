import { Peer } from '@estuary/relay'
import { expect, test } from './support/index.ts'

// This is here, and no unit test, because the apps come from the build.
test("the demo's partner shares a filled poll and checklist", async ({ relay, newPeer }) => {
  const [ana, partner] = await Promise.all([
    newPeer('Ana'),
    Peer.start(relay, { name: 'Robin', scripted: true }),
  ])
  try {
    const { chatId } = await ana.meet(partner)
    for (const [name, lastUpdate] of [
      ['poll', '"vote"'],
      ['checklist', 'Tide table'],
    ]) {
      await ana.send(chatId, name)
      const { id } = await ana.waitForMessage(
        ({ viewType, fileName }) => viewType === 'Webxdc' && fileName === `${name}.xdc`,
      )
      await expect.poll(() => ana.rpc.getWebxdcStatusUpdates(ana.accountId, id, 0)).toContain(lastUpdate)
    }
  } finally {
    await partner.close()
  }
})
