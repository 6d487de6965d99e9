// Loggers that another file replaces. `start.js` runs the main file's statements, replaces the logger, and runs them again.
import { commonJs, esm, type Setup } from './modules.js'
import { lookalike } from './scope.js'

/** `%v` is the new value: a plain object, or a logger with other toggles. */
const values = ['fake', 'fake', '{ ...fake }', "log.child('db')"]

const service = ['export class Service { log = log¶ run() { ', ' } }'] as const
const assigning = ['export class Service { constructor() { this.log = log¶ } run() { ', ' } }'] as const
const fromOutside = (code: string) => `const it = new Service()¶ it.run()¶ ${code}¶ it.run()¶`
const bySubclass = (body: string) => `class Mine extends Service { ${body} } new Service().run()¶ new Mine().run()¶`

const fieldReplacements = [
  fromOutside('it.log = %v'),
  fromOutside("it['log'] = %v"),
  fromOutside('it.log &&= %v'),
  fromOutside('[it.log] = [%v]'),
  fromOutside('Object.assign(it, { log: %v })'),
  fromOutside("Object.defineProperty(it, 'log', { value: %v })"),
  fromOutside("Reflect.set(it, 'log', %v)"),
  fromOutside('const other = it¶ other.log = %v'),
  bySubclass('log = %v¶'),
  bySubclass("'log' = %v¶"),
  bySubclass('constructor() { super()¶ this.log = %v¶ }'),
  bySubclass('run() { Object.assign(this, { log: %v })¶ super.run()¶ }'),
  'class Between extends Service {} new (class extends Between { log = %v¶ })().run()¶',
]

const exportReplacements = [
  'logs.log = %v',
  "logs['log'] = %v",
  "require('./log.cjs').log = %v",
  'Object.assign(logs, { log: %v })',
  "Object.defineProperty(logs, 'log', { value: %v })",
  '({ key: logs.log } = { key: %v })',
]

const inModule = (setup: Setup, around: Setup['around'], start: string): Setup => ({
  ...setup,
  around,
  files: { ...setup.files, 'start.js': `import { log } from './log.js'¶ ${start}` },
})

const inCommonJs = (exports: string, replacement: string): Setup => ({
  ...commonJs("const logs = require('./log.cjs'), { L } = logs¶", lookalike('logs.log'), exports, {
    'start.cjs': `const logs = require('./log.cjs'), { log } = logs, { run } = require('./main.cjs')¶ run()¶ ${replacement}¶ run()¶`,
  }),
  around: ['exports.run = function () { ', ' }¶'],
})

const imports = "import { log, L } from './log.js'¶"
const withField = esm(imports, lookalike('this.log'))
const usesService = "import { Service } from './main.js'¶"
const run = ['export function run() { ', ' }'] as const

const setups: Setup[] = [
  ...[service, assigning].flatMap(around =>
    fieldReplacements.map(code => inModule(withField, around, `${usesService} ${code}`)),
  ),
  inModule(
    withField,
    ['export class Service { log = log¶ set logger(value) { this.log = value¶ } run() { ', ' } }'],
    `${usesService} ${fromOutside('it.logger = %v')}`,
  ),
  ...['Service.log = %v¶ Service.run()¶', 'class Mine extends Service { static log = %v¶ } Mine.run()¶'].map(code =>
    inModule(
      withField,
      ['export class Service { static log = log¶ static run() { ', ' } }'],
      `${usesService} Service.run()¶ ${code}`,
    ),
  ),
  inModule(
    esm(`${imports} let own = log¶ export function setLogger(value) { own = value¶ }`, lookalike('own')),
    run,
    "import { run, setLogger } from './main.js'¶ run()¶ setLogger(%v)¶ run()¶",
  ),
  ...['exports.log = log¶ exports.L = L¶', 'module.exports = { log, L }¶'].flatMap(exports =>
    exportReplacements.map(code => inCommonJs(exports, code)),
  ),
  inCommonJs('exports.log = log¶ exports.L = L¶ exports.use = value => { exports.log = value¶ }¶', 'logs.use(%v)'),
  inCommonJs('module.exports = { log, L, use(value) { this.log = value¶ } }¶', 'logs.use(%v)'),
]

export const replacedSetups: Setup[] = setups.flatMap(setup =>
  values.map(value => ({
    ...setup,
    files: Object.fromEntries(Object.entries(setup.files!).map(([path, text]) => [path, text.replace('%v', value)])),
  })),
)
