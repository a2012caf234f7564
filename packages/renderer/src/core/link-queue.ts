import { type Link, parseLink } from '@estuary/shared/links'
import { create } from 'zustand'

/** Links that wait for their confirmation, from every way in. The links feature shows them one at a time. */
export const useLinkQueue = create<{ links: Link[]; holds: number }>(() => ({ links: [], holds: 0 }))

/** A page that opens links in a loop must not bury the user in prompts. */
const MOST_WAITING = 20

export function enqueueLink(link: Link): void {
  const { links } = useLinkQueue.getState()
  const isRepeat = links.some((other) => JSON.stringify(other) === JSON.stringify(link))
  if (!isRepeat && links.length < MOST_WAITING) useLinkQueue.setState({ links: [...links, link] })
}

/** Asks the user what to do with a link, a code's text, or any text that may hold one. */
export const openLink = (text: string): void => enqueueLink(parseLink(text))

export function dequeueLink(link: Link): void {
  useLinkQueue.setState(({ links }) => ({ links: links.filter((other) => other !== link) }))
}

/** Keeps further prompts back until the work is done. */
export async function holdingLinks<Result>(work: () => Promise<Result>): Promise<Result> {
  useLinkQueue.setState(({ holds }) => ({ holds: holds + 1 }))
  try {
    return await work()
  } finally {
    useLinkQueue.setState(({ holds }) => ({ holds: holds - 1 }))
  }
}

/** Such a link stays in the queue until there is a profile, and lets the others pass. */
export const needsProfile = ({ kind }: Link): boolean =>
  ['invite', 'fingerprint', 'mail', 'contacts', 'videoChat'].includes(kind)
