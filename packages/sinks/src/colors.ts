import { hostProcess } from './host.js'
import type { Stream } from './output/writer.js'

/** Colours are for terminals. As in Node, `FORCE_COLOR` wins over `NO_COLOR`. */
export function wantsColors(
  stream: Stream | undefined,
  env: Record<string, string | undefined> = hostProcess()?.env ?? {},
): boolean {
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false'
  return !env.NO_COLOR && env.TERM !== 'dumb' && stream?.isTTY === true
}
