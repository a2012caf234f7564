import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react'
import { useView } from '../../core/navigation.ts'
import { Scroller } from './scroller.ts'
import type { Target, Timeline, Window } from './timeline.ts'

const LOAD_AHEAD_PX = 700
const FAR_FROM_END_PX = 200
/** Loading ahead waits for the view to be painted and to have stayed for a moment. */
const SETTLE_MS = 80

/** Ties a scrolling element to the timeline: keeps its place, loads ahead, and reports what is visible. */
export function useScrolling(timeline: Timeline, window: Window, onSettled: (visibleIds: number[]) => void) {
  const view = useRef<HTMLDivElement>(null)
  const content = useRef<HTMLDivElement>(null)
  const state = useRef<{
    scroller?: Scroller
    target?: Target
    mayScroll?: boolean
    timer?: ReturnType<typeof setTimeout>
  }>({})
  const [awayFromEnd, setAwayFromEnd] = useState(false)

  const settle = useEffectEvent((scroller: Scroller) => {
    // Most visits never scroll, so until one might, only an unfilled view loads more.
    const ahead = state.current.mayScroll ? LOAD_AHEAD_PX : 1
    if (window.hasOlder && scroller.roomAbove < ahead) timeline.grow('older')
    else if (window.hasNewer && scroller.roomBelow < ahead) timeline.grow('newer')
    setAwayFromEnd(window.hasNewer || scroller.roomBelow > FAR_FROM_END_PX)
    onSettled(scroller.visibleIds)
  })

  const update = useEffectEvent((cause: 'scroll' | 'layout') => {
    const { current } = state
    if (!view.current || !content.current) return
    const scroller = (current.scroller ??= new Scroller(view.current, content.current))
    if (current.target !== window.target) scroller.goTo((current.target = window.target), window.hasNewer)
    else if (cause === 'scroll') scroller.scrolled(window.hasNewer)
    else scroller.hold(window.hasNewer)
    timeline.moved(scroller.place)
    if (window.hasOlder && scroller.roomAbove + scroller.roomBelow < 1) timeline.grow('older')
    current.timer ??= setTimeout(() => {
      current.timer = undefined
      settle(scroller)
    }, SETTLE_MS)
  })

  const covered = useView((current) => current.covered)
  useLayoutEffect(() => update('layout'), [window, covered])

  useEffect(() => {
    const { current } = state
    const observer = new ResizeObserver(() => update('layout'))
    const listeners = new AbortController()
    for (const element of [view.current, content.current]) if (element) observer.observe(element)
    view.current?.addEventListener('scroll', () => update('scroll'), {
      signal: listeners.signal,
      passive: true,
    })
    const expectScrolling = () => {
      current.mayScroll = true
      update('layout')
    }
    for (const type of ['pointerenter', 'focusin'])
      view.current?.addEventListener(type, expectScrolling, { signal: listeners.signal, once: true })
    // Text that expands must grow downwards from where it is read, even at the end of the chat.
    const leaveEnd = ({ target }: Event) => {
      if (current.scroller && target instanceof Element && target.matches('[aria-expanded=false]'))
        current.scroller.atEnd = false
    }
    view.current?.addEventListener('click', leaveEnd, { signal: listeners.signal })
    addEventListener('focus', () => update('layout'), { signal: listeners.signal })
    return () => {
      observer.disconnect()
      listeners.abort()
      clearTimeout(current.timer)
    }
  }, [])

  return { view, content, awayFromEnd }
}
