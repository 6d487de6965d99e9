import { binding } from './bindings.js'
import { call } from './calls.js'
import { declaration } from './declarations.js'
import { branch } from './enabled.js'
import { defaults, generateFilter, matchingFilter } from './filters.js'
import type { Scope } from './scope.js'
import { shadow } from './shadows.js'
import { reactiveBlock } from './signals.js'
import { fill, fillFrom, type Table } from './templates.js'
import { typedPositions } from './typescript.js'

const positions: Table = {
  none: [
    'if (%Q)·%S',
    'if (%Q) %S else·%S',
    'if (%Q) %C¶ else %C¶',
    'if (%Q) if (%Q) %S else %S',
    'if (%Q) for (const %a of [1]) %C¶ else %O¶',
    'if (%Q) %a: %C¶ else %O¶',
    'if (%Q) while (no) %C¶ else %O¶',
    'if (%X) %S else %S',
    '{ %B }',
    '%Q && %C¶',
    '%C && %C¶',
    '(n++, %Q) && %Q && (%C)¶',
    'if (%Q) %Q && %C¶ else %O¶',
    '%a: %S',
    '%a: { %S break %a¶ }',
    '%a: for (const %b of [1, 2]) { %S continue %a¶ }',
    'for (let %a = 0; %a < 2; %a++)·%S',
    'for (%E; %C; %E) ;',
    'for (let %a = 0, %b = %C; %a < 2; %a++, %C) %S',
    'for (var %a = %C; !%a; %C) %a = 1¶',
    'for (const %a in { key: %C }) %S',
    'for (const %a in %C) %S',
    'for (const { %a = %C } of [{}]) %S',
    'for (const %a of %C ?? [1]) %S',
    'while (%C) %S',
    'do·%S while (no)¶',
    'do %C¶ while (%C)¶',
    'switch (%E) { case %C: %B case 1: %B break¶ default: %B }',
    'switch (1) { case 1: %C¶ case 2: %C¶ default: }',
    'try { %B } finally { %B }',
    'try { throw %E¶ } catch (%a) { %B out(%a)¶ }',
    'try { fail()¶ } catch ({ %a = %C }) { %B }',
    '{ const %a = %X, %b = %C¶ out(%a, %b)¶ }',
    '{ let %a¶ %C¶ out(%a)¶ }',
    '{ const %a = same¶ %C¶ (%O)¶ }',
    '{ const %a = () => {}¶ %C¶ [1].forEach(%a)¶ }',
    '{ box.result = function () {}¶ %S `a`.length¶ }',
    '{ n¶ %C¶ %C¶ ++n¶ }',
    '{ n++¶ %C¶ /a/.test(%O)¶ }',
    '{ if (%Q) n = 1¶ %C¶ -%O¶ }',
    '{ do ; while (no)¶ %C¶ (%O)¶ }',
    '{ if (%Q) %O¶ else box.result = {}¶ %C¶ (%O)¶ }',
    '{ %a: box.result = class {}¶ %C¶ [%O]¶ }',
    '{ box.result = `${n}`¶ %C¶ `a`¶ }',
    '{ n¶ %C¶ %T¶ %C¶ +%O¶ }',
    '{ n¶ %Q && %C¶ (%O)¶ }',
    '{ n¶ %C ? 1 : 2¶ n¶ %C, %O¶ n¶ %C?.key¶ }',
    'for (var %a = [%X]; no; ) ;',
    '%a: %b: %C¶',
    'if (%Q) ; else %C¶',
  ],
  arrow: [
    '(() => { %B })()¶',
    'out((() => { return %X¶ })())¶',
    '{ const %a = () => %C¶ (%O)¶ out(%a())¶ }',
    '{ const %a = () => %C¶ %C¶ out(%a())¶ }',
    '{ const %a = () => %C, %b = %a()¶ out(%b)¶ }',
    '(() => { if (%Q) return¶ %S })()¶',
    'out((() => { if (%Q) return %C¶ else %O¶ return 1¶ })())¶',
    'out((() => { try { return %C¶ } finally { %O¶ } })())¶',
  ],
  function: [
    '{ function %a() { %B } %a(1, 2)¶ %a()¶ }',
    '(function () { %B }).call(box, 1)¶',
    "(function () { %C¶ 'use strict'¶ out(typeof this)¶ })()¶",
    "(function () { 'other'¶ %C¶ %C¶ 'use strict'¶ out(typeof this)¶ })()¶",
  ],
  async: [
    '(async () => { %B %O¶ })().catch(crash)¶',
    '(async () => %X)().then(out, crash)¶',
    '(async () => %C)().then(out, crash)¶',
    '(async function () { for await (const %a of [1, 2]) %S })().catch(crash)¶',
  ],
  generator: [
    'for (const %a of (function* () { %B yield %X¶ })()) out(%a)¶',
    'out([...(function* () { %B })()])¶',
    '{ const %a = (function* () { try { %B } finally { %O¶ } })()¶ %a.next()¶ out(%a.return(1))¶ }',
    '{ const %a = (function* () { try { %B } catch { %O¶ } })()¶ %a.next()¶ attempt(() => %a.throw(1))¶ }',
  ],
  asyncGenerator: [
    '{ (async function* () { return %C¶ })().next().then(out, crash).then(() => %O)¶ Promise.resolve().then(() => %O).then(() => %O)¶ }',
    '(async () => { for await (const %a of (async function* () { %B })()) out(%a)¶ })().catch(crash)¶',
  ],
  method: ['{ class %a { method() { %B } } new %a().method()¶ }'],
}

function changeFilter(scope: Scope): string {
  const { choices, config, receivers } = scope
  const filter = generateFilter(choices)
  const receiver = choices.pick(receivers.filter(({ method, logger }) => !method && logger !== 'console'))
  return receiver?.logger && choices.oneIn(2)
    ? `${receiver.code}.toggle('‹${filter}›«${matchingFilter(filter, config)}»')¶`
    : `setFilter('‹${filter}›«${matchingFilter([...defaults, ...filter], config)}»')¶`
}

export function statement(scope: Scope): string {
  const { choices, depth } = scope
  const kind = choices.below(depth > 0 ? 22 : 5)
  if (kind < 4) return `${call(scope)}¶`
  if (kind < 5) return fill('%O¶', scope)
  if (kind < 7) return fill('%X¶', { ...scope, depth: depth + 1 })
  if (kind < 9) return fill('out(%X)¶', { ...scope, depth: depth + 1 })
  if (kind < 13) return fillFrom(scope, scope.isTypeScript && choices.oneIn(2) ? typedPositions : positions)
  if (kind < 15) return branch(scope)
  if (kind < 17) return `{ ${binding(scope)} }`
  if (kind < 19) return shadow(scope)
  if (kind < 21) return reactiveBlock(scope)
  return choices.oneIn(3) ? `\n// logshake-keep\n${call(scope, 'kept')}¶\n` : changeFilter(scope)
}

/** One item of a list of statements. It may declare names. */
export function listItem(scope: Scope, isModuleTop = false): string {
  const kind = scope.choices.below(16)
  if (kind === 15 || (isModuleTop && scope.isTypeScript && kind < 5)) return declaration(scope, isModuleTop)
  return kind > 12 && scope.depth > 0 ? binding(scope) : statement(scope)
}

export const statements = (scope: Scope): string =>
  [listItem(scope), ...scope.choices.upTo(1, () => listItem(scope))].join('·')
