import { filterFromEnvironment } from './environment.js'
import { levelNames, levels } from './levels.js'
import { type CreateLogger, loggerFactory, withLogger, type WritableLogger } from './logger.js'
import { warnOnce } from './problems.js'

declare const process: { env: Record<string, string | undefined> }

const explainLevel = (): void =>
  warnOnce("logshake: loggers have no `level` in browsers. Use levelOf(log) and log.toggle('debug').")

/** Says what to use in place of `level`. Bundlers drop it from production builds. */
function explainMissingLevel(log: object): void {
  try {
    if (process.env.NODE_ENV !== 'production')
      Object.defineProperty(log, 'level', { get: explainLevel, set: explainLevel })
  } catch {
    // No `process`: nothing is explained.
  }
}

/** The level methods come from a loop, which is smaller than those for servers and a little slower. */
const newLogger = (): WritableLogger => {
  const log = {} as WritableLogger
  for (const level of levelNames) {
    log[level] = withLogger(log, (...args) => {
      if (log.$on.levelsOn & levels[level]) log.$write(level, args)
    })
  }
  log.log = withLogger(log, (level, ...args) => {
    if (levelNames.includes(level)) log[level](...args)
  })
  explainMissingLevel(log)
  return log
}

export const createLogger: CreateLogger = /* @__PURE__ */ loggerFactory(newLogger, filterFromEnvironment)
