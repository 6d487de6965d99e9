// Modules that import each other, so that one runs before the other has finished.
import { app, commonJs, esm, imported, made, required, type Setup } from './modules.js'
import { lookalike } from './scope.js'

const imports = "import { log, L } from './log.js'¶"
const logModule = (before: string, after = '') => `${imported} ${before} ${made('app')} export { log, L }¶ ${after}`
const requires = "const { log, L } = require('./log.cjs')¶"

export const cyclicSetups: Setup[] = [
  esm("import { log, L } from './one.js'¶", app('log'), {
    'one.js': "export * from './two.js'¶",
    'two.js': "export * from './one.js'¶ export * from './log.js'¶",
  }),
  esm("import { log, L } from './all.js'¶ export function hoisted() { log.raw('early')¶ }", app('log'), {
    'all.js': "export * from './log.js'¶ import { hoisted } from './main.js'¶ hoisted()¶",
  }),
  esm(`${imports} export function hoisted() { log.debug(() => out(1))¶ log.warn(2, () => 3)¶ }`, app('log'), {
    'log.js': logModule("import { hoisted } from './main.js'¶", 'hoisted()¶'),
  }),
  esm(`${imports} import './user.js'¶ export { log }¶`, app('log'), {
    'user.js': "import { log } from './main.js'¶ log.debug(1)¶ log.child('db').warn(() => 2)¶",
  }),
  esm("import { log, L } from './all.js'¶ export { log as first } from './log.js'¶", app('log'), {
    'all.js': "export { first as log } from './main.js'¶ export { L } from './log.js'¶",
  }),
  esm("import * as self from './main.js'¶ export * from './log.js'¶ const { L } = self¶", app('self.log')),
  esm(`${imports} import './user.js'¶ export var late = log.child({})¶`, app('late', false), {
    'user.js':
      "import { late } from './main.js'¶ late?.debug(box = 1)¶ late?.warn(2)¶ out(late?.enabled('warn'))¶ var box¶ out(box)¶",
  }),
  esm(`${imports} import { get } from './user.js'¶ export const own = log.child({})¶`, app('get()', false), {
    'user.js': "import { own } from './main.js'¶ export function get() { return own¶ }",
  }),
  commonJs(requires, app('log', false), "exports.log = log¶ exports.L = L¶ require('./user.cjs')¶", {
    'user.cjs': "const { log } = require('./log.cjs')¶ log.debug(1)¶ log.warn(() => 2)¶",
  }),
  commonJs(requires, app('log', false), "require('./user.cjs')¶ module.exports = { log, L }¶", {
    'user.cjs': "const { log } = require('./log.cjs')¶ let n = 0¶ log?.debug(n++)¶ log?.warn(n++)¶ out(n)¶",
  }),
  commonJs(`${requires} exports.log = log¶ require('./user.cjs')¶`, app('log'), 'module.exports = { log, L }¶', {
    'user.cjs': "const main = require('./main.cjs')¶ main.log.debug(1)¶ main.log.warn(() => 2)¶",
  }),
  commonJs("const { log, L } = require('./all.cjs')¶", lookalike('log'), '', {
    'log.cjs': `${required} ${made('app')} exports.L = L¶ exports.log = fake¶ require('./all.cjs')¶ exports.log = log¶`,
    'all.cjs': "const { log, L } = require('./log.cjs')¶ module.exports = { log, L }¶",
    'start.cjs': "require('./log.cjs')¶ require('./main.cjs')¶",
  }),
]
