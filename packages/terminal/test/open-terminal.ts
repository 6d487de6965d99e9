import { createTerminal, type TerminalOptions } from '../src/index.js'

/** A terminal on streams in memory, with an empty environment. `logs()` leaves out the date and time. */
export function openTerminal(options: TerminalOptions = {}) {
  const written = { stdout: '', stderr: '' }
  const terminal = createTerminal({
    stdout: { write: text => (written.stdout += text) },
    stderr: { write: text => (written.stderr += text) },
    env: {},
    ...options,
  })
  const said = () => written.stdout.split('\n').slice(0, -1)
  const logs = () =>
    written.stderr
      .replace(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3} /gm, '')
      .split('\n')
      .slice(0, -1)
  return { ...terminal, said, logs }
}

const levels = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly'] as const

/** The first letters of the levels that are on. */
export const levelsOn = log => levels.map(level => (log.enabled(level) ? level[0] : '')).join('')
