import type { Scope } from './scope.js'
import { fillFrom, type Table } from './templates.js'

const flat: Table = {
  arrow: [
    '(·) => %O',
    '() =>·n++',
    '() => n',
    '() => (%O, n)',
    '() => ({ n })',
    '() => [n, 1]',
    '() => 1',
    '() => /a/g',
    '() => `${n}`',
    '() => lazy',
    '() => () => %O',
    '() => function () {}',
    '() => class {}',
    '() => fail()',
    '() => box.missing.key',
    '() => {}',
    '() => { return¶ }',
    '() => { %O¶ }',
    '() => { throw null¶ }',
    '() => { throw lazy¶ }',
    '() => {·%O¶·return n¶·}',
    '() => { return %O, n¶ }',
    '() => { if (%Q) return 1¶ return 2¶ }',
    '() => { if (%Q) %O¶ else n++¶ }',
    '() => { return n¶ %O¶ }',
    '() => { return %a()¶ function %a() { return 1¶ } }',
    '() => { try { return 1¶ } finally { %O¶ } }',
    '() => { const n = 5¶ return n¶ }',
    '() => { var n = 6¶ return n¶ }',
    '() => { for (var n of [1]) ; return n¶ }',
    '() => { let log = 1, _args = 2, _error = 3¶ return log + _args + _error¶ }',
    '() => { class list {} return list¶ }',
    '() => { outer: for (;;) break outer¶ return 1¶ }',
    "() => { 'use strict'¶ return (function () { return typeof this })()¶ }",
    '() => typeof this',
    '() => eval("n")',
    '(n = 3) => n',
    '(...rest) => rest.length',
    'n => n',
    '(() => %O)',
    'async () => %O',
    'lazy',
    '%Q ? lazy : n',
    '%Q && (() => %O)',
    'same(() => %O)',
    '...[lazy, () => %O]',
    '{ method: () => %O }',
    'class {}',
    'function () { return n++¶ }',
    'function () { return typeof this¶ }',
    'function () { return (() => this === undefined)()¶ }',
    'function () { return arguments.length¶ }',
    'function () { return typeof new.target¶ }',
    'function self() { return typeof self¶ }',
    'function* () { %O¶ }',
  ],
}

const nesting: Table = {
  arrow: [
    '() => %C',
    '() => %X',
    '() => { %B }',
    '() => { return %C¶ }',
    '() => { %B return %X¶ }',
    '() => { %B fail()¶ }',
  ],
  function: ['function () { %B return n¶ }'],
}

export function thunk(scope: Scope): string {
  if (scope.depth > 0 && scope.choices.oneIn(4)) return fillFrom(scope, nesting)
  return fillFrom(scope, flat, scope.hasArguments && { arrow: ['() => arguments.length'] })
}
