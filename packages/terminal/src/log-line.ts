import type { LevelName } from '@logshake/runtime'

/** `2026-01-02 03:04:05.006`, in the time zone of the person at the terminal. */
export function localTime(time: number): string {
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000)
  return shifted.toISOString().replace('T', ' ').slice(0, -1)
}

/** `ERROR:` or `E:`. No two levels start with the same letter. */
export const levelLabel = (level: LevelName, long: boolean): string => (long ? level : level[0]!).toUpperCase() + ':'
