import { makeLog } from './make-log.js'
import type { LogFunction } from './types.js'

export { getLevelOrDefault, levelNames, levels } from './levels.js'
export { postprocessors, preprocessors } from './processors.js'
export type { LogFunction, LogLevels, LogOptions, Postprocessor, Preprocessor } from './types.js'

/** A logger with the default options. */
export const defaultLog: LogFunction = /* @__PURE__ */ makeLog()

export { defaultLog as log, makeLog, makeLog as default }
