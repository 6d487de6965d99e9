// Each export is behind a pure call, so that a bundle without a use for the default terminal has none.
import { createTerminal } from './terminal.js'
import type { Terminal } from './types.js'

const terminal = /* @__PURE__ */ createTerminal({ allLoggers: true })
const member = <Name extends keyof Terminal>(name: Name): Terminal[Name] => terminal[name]

/** The default terminal's logger, which writes to stderr. */
export const log: Terminal['log'] = /* @__PURE__ */ member('log')
/** Writes a line to stdout if the default terminal's verbosity is at least the first argument. */
export const say: Terminal['say'] = /* @__PURE__ */ member('say')
/** Applies the default terminal's flags and returns the other arguments. `--log` reaches every logger. */
export const absorbArgs: Terminal['absorbArgs'] = /* @__PURE__ */ member('absorbArgs')
/** Describes the flags for a help text, one a line. */
export const usage: Terminal['usage'] = /* @__PURE__ */ member('usage')
/** Closes something and logs a failure as a warning. It never throws and never rejects. */
export const closeQuietly: Terminal['closeQuietly'] = /* @__PURE__ */ member('closeQuietly')
/** Puts the default terminal back to what the environment says. */
export const reset: Terminal['reset'] = /* @__PURE__ */ member('reset')
/** The default terminal's verbosity, filter, language and labels. */
export const settings: Terminal['settings'] = /* @__PURE__ */ member('settings')
/** The sink of `log`. With `configure({ sink })`, other loggers write to stderr in the same form. */
export const sink: Terminal['sink'] = /* @__PURE__ */ member('sink')
