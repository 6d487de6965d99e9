import { mask } from './calls.js'
import type { Scope } from './scope.js'
import { fill, fillFrom, type Table } from './templates.js'
import { commonLevels } from './toggles.js'

export function test(scope: Scope): string {
  const { choices } = scope
  const receiver = choices.pick(scope.receivers.filter(({ method, logger }) => !method && logger !== 'console'))
  if (!receiver) return 'yes'
  const level = `'${choices.pick(commonLevels)}'`
  const topic = choices.pick([level, level, mask(scope)[0], level, `same(${level})`, `(n++, ${level})`])
  const form = choices.pick([
    '%r·.enabled(%a)',
    '%r.enabled(·%a·)',
    '%r?.enabled(%a)',
    '%r.child({ n: n++ }).enabled(%a)',
  ])
  return fill(form, scope, { r: receiver.code, a: topic })
}

const branches: Table = {
  none: [
    'if (%T) %S',
    'if (%T)·%S else·%S',
    'if (!%T) { %B } else { %B }',
    'if (%T) %S else if (%T) %S else %S',
    'if (%T && %Q) %S else %S',
    'if (%O || %T) %S else %S',
    'if (!%O && %T) %S else %S',
    'if (%T || %T) %S else %S',
    'if (!(%T && %T)) %S else %S',
    'if (%T ?? %O) %S',
    'if ((%O, %T)) %S',
    'if (%T === false) %S',
    'if (%Q) { if (%T) %S } else %S',
    'if (%Q) if (%T) %S else %S else %S',
    '{ if (%T) { var %a = 1¶ } out(%a)¶ }',
    '{ if (%T) for (var [%a, { %b }] of [[1, {}]]) ; else var %c = 2¶ out(%a, %b, %c)¶ }',
    '%a: { if (!%T) break %a¶ %S }',
    'while (%T) { %B break¶ }',
    'switch (%T) { case true: %S break¶ default: %S }',
    '%T && %E¶',
    '%T || %E¶',
    '%T ? %E : %E¶',
    'out(%T)¶',
    'out(%T && %O, %T || %O, %T ?? %O)¶',
    'out(n && %T || %O)¶',
    'out((%Q || %T) && %O)¶',
    'out(%T ? %O : n, !%T ? 1 : 2)¶',
    'out(%T + 1, %T ** 2, typeof %T, -%T)¶',
    'out(%T.toString(), %T?.valueOf())¶',
    '%T.toString()¶',
    'out((%T ? box.method : box.method)(), (%T && box.method || same)())¶',
  ],
  arrow: ['out((() => { if (!%T) return 1¶ %B return 2¶ })())¶', 'out((() => %T)())¶'],
  function: ['(function () { if (%T) { var n = 1¶ } out(n)¶ })()¶'],
}

const sloppyBranches: Table = {
  function: [
    '(function () { if (%T) { function %a() {} } out(typeof %a, %a)¶ })()¶',
    '(function () { if (%T) { function lazy() {} } out(typeof lazy)¶ })()¶',
    '(function () { let %a = 1¶ if (%T) { function %a() {} } out(%a)¶ })()¶',
    '(function () { if (%T) { function* lazy() {} async function same() {} } out(typeof lazy, typeof same)¶ })()¶',
    '(function () { if (%T) { let lazy¶ { function lazy() {} } } out(typeof lazy)¶ })()¶',
    '(function () { { let lazy¶ } if (%T) { function lazy() {} } out(typeof lazy)¶ })()¶',
    "(function () { 'use strict'¶ if (%T) { function lazy() {} } out(typeof lazy)¶ })()¶",
    '(function () { if (%T) function %a() {} out(%a)¶ })()¶',
  ],
}

export const branch = (scope: Scope): string => fillFrom(scope, branches, scope.isSloppy && sloppyBranches)
