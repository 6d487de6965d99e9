// Declarations that a log uses, and that may go with it. `%l` is a logger. They stand in a list of statements.
import type { Scope } from './scope.js'
import { fill } from './templates.js'
import { commonLevels } from './toggles.js'
import { typedDeclarations, typedModuleDeclarations } from './typescript.js'

const anywhere = [
  'const %a = () => 1¶ %l.%m(%a())¶',
  'const %a = () => 1¶ %l.%m(%a())¶ out(%a())¶',
  'n¶ const %a = 1¶ (%O)¶ %l.%m(%a)¶',
  'n++¶ function %a() { return 1¶ } (%O)¶ %l.%m(%a)¶',
  'box.result = same¶ function %a() {} %l.%m(%a)¶ [1].map(() => %O)¶',
  'function %a() { return %b()¶ } function %b() { return 1¶ } %l.%m(() => %a())¶',
  'function %a() { return %b()¶ } function %b() { return 1¶ } %l.%m(%a)¶ out(%b())¶',
  'function %a() { %l.%m(1)¶ %l.warn(() => n)¶ } %l.%m(%a)¶',
  'const %a = 1, %b = %O, %c = () => %a¶ %l.%m(%c)¶',
  'let %a = 1,·%b = 2¶ (%O)¶ %l.%m(%a)¶ out(%b)¶',
  'const %a = 1, %b = () => %l.warn(() => n)¶ %l.%m(%a)¶ %b()¶',
  'var %a = 1¶ %l.%m(%a)¶ out((() => eval("%a"))())¶',
  'let %a = 1¶ %l.%m(%a++)¶ out(%a)¶',
  'let %a = 1¶ %l.%m(%a, n++)¶',
  'const %a = 1¶ %l.%m(%a)¶ out({ %a })¶',
  'const %a = %O¶ %l.%m(%a)¶',
  'const %a = %l.child({ id: n++ })¶ %a.%m(1)¶',
  'const %a = %l.child({ id: %O })¶ %a.%m(1)¶',
  'const %a = %l.child({ id: %l.raw(1) })¶ %a.%m(1)¶',
  'const { %m: %a, warn: %b } = %l¶ (%O)¶ %a(1)¶ %b(2)¶',
  'const { %m: %a, warn: %b } = %l.child({ id: n++ })¶ %a(1)¶ %b(() => n)¶',
  'const %c = 1, { %m: %a } = %l.child({}), %b = %O¶ %a(%c)¶',
  'const { net: %a, db: %b } = L, %c = %a | %b¶ %l.at(%c, 1)¶ %l.at(%b, () => n)¶',
  'const { net: %a, audit: %b = 1 } = L¶ %l.at(%a, 1)¶ out(%b)¶',
  'const %a = L.db¶ %l.at(%a, 1)¶ out(%a)¶',
  'let %a = L.net¶ %a |= L.audit¶ %l.at(%a, 1)¶',
  "const %a = '%m'¶ %l[%a](1)¶ out(%l.enabled(%a))¶",
  "let %a = '%m'¶ %l[%a](%a = 'warn')¶ %l[%a](2)¶",
  "const %a = %l.enabled('%m')¶ if (%a) %O¶ %l.%m(%a)¶",
  'if (%Q) var %a = 1¶ %l.%m(%a)¶',
  'for (var %a = 1; no; ) ; %l.%m(%a)¶',
  'switch (1) { case 1: const %a = 1¶ case 2: %l.%m(%a)¶ }',
  "(function () { const %a = 1¶ 'use strict'¶ %l.%m(%a)¶ out(typeof this)¶ })()¶",
  "(function () { function %a() {} 'use strict'¶ %l.%m(%a)¶ out(typeof this)¶ })()¶",
  "(function () { %l.%m(1)¶ ('use strict')¶ out(typeof this)¶ })()¶",
  'class %a { static key = %O¶ } %l.%m(%a.key)¶',
  'class %a { #own = %l.child({ id: n++ })¶ run() { this.#own.%m(1)¶ } } new %a().run()¶',
  'class %a { #own = %l.child({})¶ static has(%b) { return #own in %b¶ } } out(%a.has(new %a()))¶',
  'class %a extends Array { run() { %l.%m(() => super.join(), () => this.length)¶ } } new %a(2).run()¶',
  'function %a() { %l.%m(() => typeof new.target)¶ } new %a()¶',
]

const inModule = [
  'export const %a = %l.child({ id: 1 })¶ %a.%m(1)¶',
  'export const { %m: %a, warn: %b } = %l¶ %a(1)¶ %b(2)¶',
  'export const { %m: %a, warn: %b } = %l.child({})¶ %a(1)¶ %b(2)¶',
  'const %a = %l.child({})¶ export { %a }¶ %a.%m(1)¶',
  'export const %a = () => %l.%m(() => n)¶ (%O)¶ %a()¶',
  'export function %a() {} %l.%m(%a)¶ (%O)¶',
  'export {}¶ %l.%m(n++)¶ (%O)¶',
  "import * as %a from 'logshake'¶ (%O)¶ %l.%m(%a.levels.warn)¶",
  "import { levels as %a, flush as %b } from 'logshake'¶ %l.%m(%a.warn)¶ out(typeof %b)¶",
  '%l.%m(n, await %O, () => n)¶',
]

export function declaration(scope: Scope, isModuleTop = false): string {
  const { choices } = scope
  const usable = scope.receivers.filter(
    ({ code, method, logger }) => logger?.match(/^(app|side)/) && !method && !code.startsWith('this'),
  )
  const isTyped = scope.isTypeScript && !choices.oneIn(4)
  if (isTyped && usable.length) scope.notes.features.add('typed declaration')
  const typed = isModuleTop && !choices.oneIn(4) ? typedModuleDeclarations : typedDeclarations
  const template = choices.pick(isTyped ? typed : isModuleTop && choices.oneIn(3) ? inModule : anywhere)
  return fill(usable.length ? template : '%O¶', scope, {
    l: choices.pick(usable)?.code ?? '',
    m: choices.pick(commonLevels),
  })
}
