// Loggers that come through CommonJS, as people write it and as compilers do.
import { app, commonJs, made, required, type Setup } from './modules.js'
import { lookalike } from './scope.js'

const both = 'module.exports = { log, L }¶'
const whole = "const logs = require('./log.cjs'), L = logs.L¶"
const flagged = "Object.defineProperty(exports, '__esModule', { value: true })¶"
const compiled = `${flagged} exports.L = exports.log = void 0¶ exports.log = log¶ exports.L = L¶ exports.default = log¶`
const importDefault = (name: string) =>
  `function ${name}(from) { return from && from.__esModule ? from : { default: from }¶ }`

export const sloppySetup: Setup = { head: `${required} ${made('app')}`, receiver: app('log'), isCommonJs: true }

export const commonJsSetups: Setup[] = [
  sloppySetup,
  commonJs("const { log, L } = require('./log.cjs')¶", app('log'), both),
  commonJs("const logs = require('./log.cjs'), L = logs.L¶", app('logs.log'), 'exports.log = log¶ exports.L = L¶'),
  commonJs("const { L } = require('./log.cjs')¶", app("require('./log.cjs').log"), both),
  commonJs(
    "var log = require('./log.cjs').log, L = require('./log.cjs').L¶",
    app('log', false),
    `${both} out('loaded')¶`,
  ),
  commonJs("const { log, L } = require('./all.cjs')¶", app('log'), both, {
    'all.cjs': "module.exports = require('./log.cjs')¶",
  }),
  commonJs("const { log, L } = require('./log.cjs')¶", lookalike('log'), `${both} module.exports.log = fake¶`),
  commonJs(
    "const { log, L } = require('./log.cjs')¶",
    lookalike('log'),
    'module.exports = { log: fake, L }¶ exports.log = log¶',
  ),
  commonJs("const logs = require('./log.cjs'), { L } = logs¶ logs.log = fake¶", lookalike('logs.log'), both),
  commonJs("import { log, L } from './log.cjs'¶", app('log'), 'exports.log = log¶ exports.L = L¶'),
  commonJs("import logs from './log.cjs'¶ const { L } = logs¶", app('logs.log', false), both),
  commonJs(whole, app('logs.log'), compiled),
  commonJs(whole, app('logs.log', false), 'Object.assign(exports, { log, L })¶'),
  commonJs(whole, app('logs.log', false), 'exports = module.exports = { L }¶ exports.log = log¶'),
  commonJs(whole, app('logs.log', false), 'this.log = log¶ this.L = L¶'),
  commonJs(whole, app('logs', false), 'module.exports = log¶ module.exports.L = L¶'),
  commonJs(whole, app('logs()', false), 'module.exports = () => log¶ module.exports.L = L¶'),
  commonJs(whole, app('(0, logs.get)()', false), 'exports.get = function () { return log¶ }¶ exports.L = L¶'),
  commonJs(
    whole,
    app('logs.log', false),
    "exports.L = L¶ Object.defineProperty(exports, 'log', { enumerable: true, get: function () { return log¶ } })¶",
  ),
  commonJs("const { log, L } = require('./all.cjs')¶", app('log', false), both, {
    'all.cjs': "module.exports = { ...require('./log.cjs') }¶",
  }),
  commonJs("const { log, L } = require('./all.cjs')¶", lookalike('log'), both, {
    'all.cjs':
      "function __exportStar(from, to) { for (const key in from) to[key] ??= from[key]¶ } exports.log = fake¶ __exportStar(require('./log.cjs'), exports)¶",
  }),
  ...['__importDefault', '_interopRequireDefault'].flatMap(name => {
    const head = `${importDefault(name)} const logs = ${name}(require('./log.cjs')), { L } = require('./log.cjs')¶`
    return [
      commonJs(head, app('logs.default', false), compiled),
      commonJs(head, app('logs.default.log', false), both),
      commonJs(head, lookalike('logs.default'), 'module.exports = { ...fake, L, default: log }¶'),
    ]
  }),
  commonJs(whole, lookalike('logs.log'), `${both} if (yes) module.exports = { log: fake, L }¶`),
  commonJs(whole, lookalike('logs.log'), 'exports.L = L¶ exports.log = fake¶ exports = { log }¶'),
  commonJs(whole, lookalike('logs.log'), 'exports.L = L¶ exports.log = log¶ this.log = fake¶'),
  commonJs(whole, lookalike('logs.log'), 'exports.L = L¶ exports.log = log¶ const own = exports¶ own.log = fake¶'),
  commonJs(
    "import logs from './log.cjs'¶ const { L } = logs¶",
    lookalike('logs'),
    'module.exports = { ...fake, L, default: log }¶',
  ),
  commonJs("import * as logs from './log.cjs'¶ const { L } = logs¶", app('logs.default.log', false), both),
]
