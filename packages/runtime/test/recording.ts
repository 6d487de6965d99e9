import { configure, type Logger, type LogRecord } from '../src/index.js'
import { onTestFinished, vi } from 'vitest'

export const levelNames = ['fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace', 'silly'] as const

/** `configure`, until the test ends. */
export const configureForTest = (settings: Parameters<typeof configure>[0]) => onTestFinished(configure(settings))

/** Collects the records of every logger without a sink of its own, until the test ends. */
export function record(filter = '') {
  const records: LogRecord[] = []
  configureForTest({ filter, sink: written => records.push(written) })
  return records
}

/** Silences a console method until the test ends, and gives its calls. */
export function spyOnConsole(method: 'error' | 'warn' | 'info' | 'debug') {
  const spy = vi.spyOn(console, method).mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy.mock.calls
}

/** The levels that are on, as a mask. */
export const levelsOn = (log: Logger) =>
  levelNames.reduce((mask, level, index) => (log.enabled(level) ? mask | (1 << index) : mask), 0)
