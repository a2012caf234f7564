import { create } from 'zustand'

const CHECK_MS = 60_000
const today = () => new Date().toDateString()

const useDay = create(today)
// Checked rather than scheduled for midnight, since a timer does not count the time that the computer sleeps.
setInterval(() => useDay.setState(today(), true), CHECK_MS)

/** Renders the component again when the date changes, so that "Today" and the like stay true. */
export const useToday = (): string => useDay()
