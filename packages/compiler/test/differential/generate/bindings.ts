// Every way to give a logger another name. In a template `%r` is the logger, and `%B` can use the new name.
import { maybeChild } from './calls.js'
import { type Boundary, enter, freshName, type Scope, withReceiver } from './scope.js'
import { statement } from './statements.js'
import { fill } from './templates.js'
import { typedDeceptive, typedHidden, typedProvable } from './typescript.js'

export type Binding = [receiver: string, template: string, boundary?: Boundary]

/** The fields have a name that nothing else assigns to. */
const provable: Binding[] = [
  ['%a', 'const %a = %r¶ %B'],
  ['%a', 'const %b = %r, %c = %O, %a = %b¶ %B'],
  ['%a', 'const %c = %O,·%a = (%r)¶ %B'],
  ['%a', 'function %b() { %B } const %a = %r¶ %b()¶', 'function'],
  ['this.only', 'class %a { only = %r¶ run() { %B } } new %a().run()¶', 'method'],
  ['this.#only', 'class %a { #only = %r¶ run() { %B } } new %a().run()¶', 'method'],
  ['this.#only', 'class %a { key = 1¶ #only = %r¶ [1] = 2¶ run() { %B } } new %a().run()¶', 'method'],
  ['this.only', 'class %a { constructor() { this.only = %r¶ } run() { %B } } new %a().run()¶', 'method'],
  ['this.#only', 'class %a { #only¶ constructor() { this.#only = %r¶ %B } } new %a()¶', 'method'],
]

/** `%m` is a method. */
const detached: Binding[] = [
  ['%a', 'const %a = %r.%m¶ %B'],
  ['%a', 'const { %m: %a } = %r¶ %B'],
  ['%a', "const { warn: %b, '%m': %a } = %r¶ %B"],
]

/** Always the logger, although the compiler may not see it. */
const hidden: Binding[] = [
  ['%a', 'let %a = %r¶ %B'],
  ['%a', 'var %a = %r¶ %B'],
  ['%a', 'let %a¶ %a = %r¶ %B'],
  ['%a', 'let %a¶ %a ??= %r¶ %B'],
  ['%a', 'const %b = %c => %c, %a = %b(%r)¶ %B'],
  ['%a', 'const %a = (() => %r)()¶ %B'],
  ['%a', 'let %b¶ const %a = (%b = %r)¶ %B'],
  ['%a[0]', 'const %a = [%r]¶ %B'],
  ['%a.make()', 'const %a = { make() { return %r¶ } }¶ %B'],
  ['%a.make()', 'class %a { static make() { return %r¶ } } %B'],
  ['%a.log', 'const %b = () => ({ log: %r }), %a = %b()¶ %B'],
  ['%a.log', 'function %b() { this.log = %r¶ } const %a = new %b()¶ %B'],
  ['%a', 'const { ...%b } = { log: %r }, %a = %b.log¶ %B'],
  ['%a', 'function* %b() { return %r¶ } const %a = %b().next().value¶ %B'],
  ['%a', 'const %a = Object.create(%r)¶ %B'],
  ['%a', 'class %b { log = %r¶ } const { log: %a } = new %b()¶ %B'],
  ['%a', 'const [%a] = [%r]¶ %B'],
  ['%a', 'const { key: %a } = { key: %r }¶ %B'],
  ['%a', 'const { %a = %r } = {}¶ %B'],
  ['%a', 'const { ...%a } = %r¶ %B'],
  ['%a', 'const %a = (%O, %r)¶ %B'],
  ['%a', 'const %a = yes ? %r : fake¶ %B'],
  ['%a', 'for (const %a of [%r]) { %B }'],
  ['%a', 'try { throw %r¶ } catch (%a) { %B }'],
  ['%a', '((%a = %r) => { %B })()¶', 'arrow'],
  ['%a', '(%a => { %B })(%r)¶', 'arrow'],
  ['%a.log', 'const %a = { log: %r }¶ %B'],
  ['%a.log', 'const %a = Object.freeze({ log: %r })¶ %B'],
  ['%a.inner.log', 'const %a = { inner: { log: %r } }¶ %B'],
  ['%a.log', 'const %a = { log: fake, ...{ log: %r } }¶ %B'],
  ['%a.log', 'const %b = %r, %a = { get log() { %O¶ return %b¶ } }¶ %B'],
  ['%a.log', 'const %a = {}¶ %a.log = %r¶ %B'],
  ['%a()', 'const %a = () => %r¶ %B'],
  ['%a()', 'const %b = %r¶ function %a() { %O¶ return %b¶ } %B'],
  ['%a(n++)', 'const %b = %r, %a = id => %b.child({ id })¶ %B'],
  ['%a', 'const %b = %r, %c = () => { %O¶ return %b.child({})¶ }, %a = %c()¶ %B'],
  ['%a.log', 'const %b = %r¶ class %a { static log = %b¶ } %B'],
  ['%a.log', 'const %b = %r¶ class %c { log = %b¶ } const %a = new %c()¶ %B'],
  ['this.log', '({ log: %r, run() { %B } }).run()¶', 'function'],
  ['this.log', 'class %a { static log = %r¶ static run() { %B } } %a.run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ } class %b extends %a { run() { %B } } new %b().run()¶', 'method'],
  ['this.log', 'class %a { get log() { %O¶ return %r¶ } run() { %B } } new %a().run()¶', 'method'],
]

/** It looks like the logger, but is something else for at least some of the time. */
const deceptive: Binding[] = [
  ['%a', 'let %a = %r¶ %a = fake¶ %B'],
  ['%a', 'let %a = %r¶ for (const %b of [1, 2]) { %B %a = fake¶ }'],
  ['%a', 'let %a = %r¶ [%a] = [fake]¶ %B'],
  ['%a', 'let %a = %r¶ ({ key: %a } = { key: fake })¶ %B'],
  ['%a', 'let %a = %r¶ ({ %a = fake } = {})¶ %B'],
  ['%a', 'let %a = %r¶ for (%a of [fake]) ; %B'],
  ['%a', 'let %a = %r¶ %a &&= fake¶ %B'],
  ['%a', 'let %a = %r¶ (%a) = fake¶ %B'],
  ['%a', 'let %a = %r¶ %b()¶ %B function %b() { %a = fake¶ }'],
  ['%a', 'let %a = %r¶ (() => eval("%a = fake"))()¶ %B'],
  ['%a', 'let %a = fake¶ if (%Q) %a = %r¶ %B'],
  ['%a', 'var %a = %r¶ { var %a = fake¶ } %B'],
  ['%a', 'var %a = %r¶ for (var %a of [fake]) ; %B'],
  ['%a', 'const %a = %Q ? %r : fake¶ %B'],
  ['%a', 'const %a = fake || %r¶ %B'],
  ['%a', 'const { %a = %r } = { %a: fake }¶ %B'],
  ['%a', '((%a = %r) => { %B })(fake)¶', 'arrow'],
  ['%a', '(%a => { %B var %a = %r¶ })(fake)¶', 'arrow'],
  ['%a', 'const %a = { ...%r, ...fake }¶ %B'],
  ['%a.log', 'const %a = { log: %r }¶ %a.log = fake¶ %B'],
  ['%a.log', "const %a = { log: %r }¶ %a[same('log')] = fake¶ %B"],
  ['%a.log', 'const %a = { log: %r }, %b = %a¶ %b.log = fake¶ %B'],
  ['%a.log', 'const %a = { log: %r }¶ Object.assign(%a, { log: fake })¶ %B'],
  ['%a.log', 'const %a = { log: %r, swap() { this.log = fake¶ } }¶ %a.swap()¶ %B'],
  ['%a.log', 'const %a = { log: %r, ...{ log: fake } }¶ %B'],
  ['%a.log', "const %a = { log: %r, [same('log')]: fake }¶ %B"],
  ['%a.log', 'const %a = { log: %r, log: fake }¶ %B'],
  ['%a.log', 'const %a = { log: %r }¶ ({ key: %a.log } = { key: fake })¶ %B'],
  ['%a.log', 'const %a = { log: %r }¶ for (%a.log of [fake]) ; %B'],
  ['%a.log', 'const %a = { log: %r }¶ same(%a).log = fake¶ %B'],
  ['%a.log', 'const %a = { log: %r, __proto__: { log: fake } }¶ delete %a.log¶ %B'],
  ['%a.log', 'const %a = { log: %r, get log() { return fake¶ } }¶ %B'],
  ['%a.log', 'const %a = { log: %r, set key(%b) { this.log = %b¶ } }¶ %a.key = fake¶ %B'],
  ['%a.log', 'const %b = { log: %r }, %c = () => %b, %a = %c()¶ %c().log = fake¶ %B'],
  ['%a.log', 'const %b = () => ({ log: %r }), %a = %b()¶ %a.log = fake¶ %B'],
  ['%a.log', 'class %a { static log = %r¶ } %a.log = fake¶ %B'],
  ['%a.log', 'class %b { log = %r¶ constructor() { return { log: fake }¶ } } const %a = new %b()¶ %B'],
  ['%a[0]', 'const %a = [%r]¶ %a.unshift(fake)¶ %B'],
  ['%a[0]', 'const %a = [...[fake], %r]¶ %B'],
  ['%a', 'const [, %a] = [...[1, fake], %r]¶ %B'],
  ['%a', 'const %b = %c => { %c = fake¶ return %c¶ }, %a = %b(%r)¶ %B'],
  ['%a', 'const %b = (%c, %d) => %d, %a = %b(...[1, fake], %r)¶ %B'],
  ['%a', 'function %b() { try { return %r¶ } finally { return fake¶ } } const %a = %b()¶ %B'],
  ['%a', 'const %a = %r && fake¶ %B'],
  ['%a', 'let %b = fake¶ const %a = (%b ||= %r)¶ %B'],
  ['this.log', "class %a { log = %r¶ run() { this[same('log')] = fake¶ %B } } new %a().run()¶", 'method'],
  ['this.log', 'class %a { log = %r¶ run() { const %b = this¶ %b.log = fake¶ %B } } new %a().run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ log = fake¶ run() { %B } } new %a().run()¶', 'method'],
  ['this.log', 'class %a { constructor(%b = %r) { this.log = %b¶ } run() { %B } } new %a(fake).run()¶', 'method'],
  [
    'this.log',
    'class %a { log = fake¶ } class %b extends %a { constructor() { super()¶ if (no) this.log = %r¶ %B } } new %b()¶',
    'method',
  ],
  ['%a.inner.log', 'const %a = Object.freeze({ inner: { log: %r } })¶ %a.inner.log = fake¶ %B'],
  ['%a.inner.log', 'const %a = { inner: { log: %r } }, { inner: %b } = %a¶ %b.log = fake¶ %B'],
  ['%a()', 'const %a = () => { if (%Q) return fake¶ return %r¶ }¶ %B'],
  ['%a()', 'let %a = () => %r¶ %a = () => fake¶ %B'],
  ['%a(fake)', 'const %b = %r, %a = (%c = %b) => %c¶ %B'],
  ['this.log', 'class %a { log = %r¶ run() { this.log = fake¶ %B } } new %a().run()¶', 'method'],
  ['this.#log', 'class %a { #log = %r¶ run(%b) { %b.#log = fake¶ %B } } const %c = new %a()¶ %c.run(%c)¶', 'method'],
  ['this.log', 'class %a { log = %r¶ run() { %B } } const %b = new %a()¶ %b.log = fake¶ %b.run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ run() { %B } } class %b extends %a { log = fake¶ } new %b().run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ static log = fake¶ static run() { %B } } %a.run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ run() { (function () { %B }).call({ log: fake })¶ } } new %a().run()¶', 'method'],
  [
    'this.log',
    'class %a { log = %r¶ constructor(%b) { Object.assign(this, %b)¶ %B } } new %a({ log: fake })¶',
    'method',
  ],
]

/** Code that the compiler must leave working, with no `%B`. */
const oddities = [
  'const %a = %r.child({})¶ %a.silly = fake.silly¶ %a.silly(n)¶',
  'let %a = %r¶ %a.warn(1, (%a = fake, 2), lazy)¶ %a.warn(3)¶',
  'let %a¶ %a?.debug(n++)¶ %a?.warn(() => %O)¶ %a = %r¶ %a?.debug(n++)¶',
  'if (no) var %a = %r¶ %a?.debug(n++)¶ %a?.warn(n)¶ out(%a?.enabled("warn"))¶',
  '[1].forEach(%r.debug)¶ [2].forEach(%r.warn)¶',
  'Promise.resolve(1).then(%r.info).then(out)¶',
  'out(typeof %r.debug, Object.keys(L))¶',
  '%r.debug()¶ %r.warn()¶ %r.at(L.db)¶ %r.at()¶',
  '%r.debug`a${n++}`¶ %r.warn`b`¶',
  '%r.info(n++, () => n, n++, lazy, () => n++, n)¶',
  'function %a(%b) { %r.child({ %b }).info(%b && %a(%b - 1), () => %b)¶ return %b¶ } %r.raw(() => %a(0))¶',
]

const sloppyDeceptive: Binding[] = [
  ['%a', '(function (%a) { %a = %r¶ arguments[0] = fake¶ %B })(0)¶', 'function'],
  ['%a', 'var %a = %r¶ with ({}) %a = fake¶ %B'],
]

/** Declarations, and statements that use them. */
export function binding(scope: Scope): string {
  const { choices } = scope
  // `this`, `await` and `yield` would not survive the move into a class or a function.
  const base = choices.pick(scope.receivers.filter(({ code, method }) => !method && !code.startsWith('this')))
  if (!base) return statement({ ...scope, depth: 0 })
  const source = maybeChild(scope, base)
  const kinds = [
    provable,
    detached,
    provable,
    hidden,
    deceptive,
    deceptive,
    ...(scope.isSloppy ? [sloppyDeceptive] : []),
    ...(scope.isTypeScript ? [typedProvable, typedHidden, typedDeceptive, typedDeceptive] : []),
  ]
  // Nothing filters the console at run time, so only the calls that the compiler must see can be compared.
  const isConsole = source.logger === 'console'
  if (!isConsole && choices.oneIn(12)) return fill(choices.pick(oddities), scope, { r: base.code })
  const kind = choices.pick(isConsole ? [provable.slice(0, 4), detached] : kinds)
  const [code, template, boundary = 'none'] = choices.pick(kind)

  const method = choices.pick(['debug', 'info', 'trace', ...(isConsole ? [] : ['at', 'raw'])])
  const given = { r: source.code, m: method, a: freshName(scope) }
  const isProvable = source.isProvable && (isConsole || [provable, detached, typedProvable].includes(kind))
  const isLogger = ![deceptive, sloppyDeceptive, typedDeceptive].includes(kind)
  const receiver = { code: fill(code, scope, given), logger: isLogger ? source.logger : undefined, isProvable }
  return fill(
    template,
    withReceiver(enter(scope, boundary), kind === detached ? { ...receiver, method } : receiver),
    given,
  )
}
