import { levelNames, levels } from '../levels.js'
import { withLogger, type WritableLogger } from '../logger.js'
import { warnOnce } from '../problems.js'

function explainLog(given: unknown): void {
  // An object is not shown: it would bypass the sink, and so its redaction.
  const shown = Object(given) === given ? `a value of type ${typeof given}` : given
  warnOnce(`logshake: log() takes a level first, one of ${levelNames.join(', ')}. It was given`, undefined, shown)
}

export function addLevelMethods(log: WritableLogger): WritableLogger {
  // Written out, because engines optimise each function in the source by itself: a level that never writes then
  // allocates no thunk, however busy the other levels are. A loop would also double the cost of a child.
  log.fatal = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.fatal) log.$write('fatal', args)
  })
  log.error = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.error) log.$write('error', args)
  })
  log.warn = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.warn) log.$write('warn', args)
  })
  log.info = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.info) log.$write('info', args)
  })
  log.debug = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.debug) log.$write('debug', args)
  })
  log.verbose = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.verbose) log.$write('verbose', args)
  })
  log.trace = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.trace) log.$write('trace', args)
  })
  log.silly = withLogger(log, (...args) => {
    if (log.$on.levelsOn & levels.silly) log.$write('silly', args)
  })
  log.log = withLogger(log, (level, ...args) => {
    if (levelNames.includes(level)) log[level](...args)
    else explainLog(level)
  })
  return log
}
