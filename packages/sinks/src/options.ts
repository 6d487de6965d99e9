import { refuse } from './report.js'
import { inspect } from './values/inspect.js'

/** Refuses an option that does not exist or has the wrong type. `types` holds each option's `typeof` results. */
export function checkOptions(where: string, options: unknown, types: Record<string, string>): void {
  if (typeof options !== 'object' || options === null || 'write' in options) {
    refuse(where, 'its argument is not an object of options', `Write ${where}({ stream }) or ${where}({ file })`)
  }
  const all: Record<string, string> = { stream: '', file: 'string or object', buffer: 'number', ...types }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(all, key)) refuse(where, `there is no option ${key}`, `Use ${Object.keys(all).join(', ')}`)
    if (value !== undefined && all[key] && !all[key].includes(typeof value)) {
      refuse(where, `${key} is ${inspect(value)}`, `Pass a ${all[key]}`)
    }
  }
}
