// Every place in an expression where a call can stand. None of them throws, and none starts with a brace.
import { call } from './calls.js'
import type { Scope } from './scope.js'
import { fill, fillFrom, type Table } from './templates.js'

const binary = '+ - * / % ** == != === !== < <= > >= << >> >>> & | ^ && || ??'.split(' ')
const assigning = '= += -= *= **= &&= ||= ??= |= >>>='.split(' ')

const positions: Table = {
  none: [
    '%Q·&&·%C',
    '%C·||·%O',
    '%C ?? %E',
    '%Q ?·%E·:·%E',
    '%C ? %O : %O',
    '(%C,·%E)',
    '(%O, %C, n)',
    '!%C',
    '-%C',
    '+ +%C',
    '~%C',
    'typeof·%C',
    'void·%C',
    'delete·%C',
    '%C in box',
    '%C instanceof Object',
    '[%E, , %E]',
    '[...[%E]]',
    '[...%C ?? []]',
    '({ key: %E, [%C]: 1, ...%C })',
    '`a${·%E·}b${%C}`',
    'same`${%E}`',
    'same(%E, %E)',
    'new Array(%C, %C)',
    'box[%C]',
    'box?.[%C]',
    'box.missing?.(%C)',
    'box.missing?.[%C].key',
    '%C?.key',
    '%C?.key.deeper',
    '%C?.[%O]',
    '%C?.(%O)',
    '(%C)?.key',
    '(%C ?? box).count',
    '(%C || box.method)()',
    '(%C, box.method)()',
    '[box.result = %C] = []',
    '({ missing: box.result = %C, [%C]: box.other } = {})',
  ],
  arrow: [
    '(() =>·%C)()',
    '(() => (%C))()',
    '(() => %X)()',
    '(() => () => %C)()()',
    '[1, 2].map(%a => %C)',
    '((%a = %C) => %a)()',
    '(({ %a = %C, [%C]: %b }) => %a)({})',
    '(%Q ? () => %C : () => %C)()',
    'attempt(() => %C.key)',
    'attempt(() => (%C).key)',
    'attempt(() => %C())',
    'attempt(() => new (%C)())',
    'attempt(() => [...%C])',
    'attempt(() => 1 in %C)',
  ],
  function: [
    '(function (%a = %C) { return·(%E)¶ })()',
    '({ get key() { return %E¶ } }).key',
    '({ method() { %B } }).method()',
  ],
  field: [
    'new (class { first = %C¶ second = 2¶ })()',
    'new (class { first = %C¶ [1] = %E¶ *third() {} })()',
    'new (class { #own = %C¶ key = this.#own¶ })()',
    'new (class { arrow = () => %C¶ key = this.arrow()¶ })()',
    '(class { static key = %E¶ }).key',
    '(class { static { %B } }).name',
  ],
  method: [
    'new (class { constructor(%a = %C) { %B } })()',
    'new (class extends Object { constructor() { super(...[%C].slice(1))¶ %B } })()',
    '(class { static get key() { return %E¶ } }).key',
  ],
}

const inAsync: Table = { none: ['await·%C', 'await %E + 1', 'await %C ?? await %C', '(await %C, %C)'] }
const inGenerator: Table = { none: ['yield %C', 'yield* [%C]', '(yield %C) + (yield)'] }

export function expression(scope: Scope): string {
  const { choices, depth, canAwait, canYield } = scope
  const kind = depth > 0 ? choices.below(8) : 0
  if (kind === 0) return call(scope)
  if (kind === 1) return fill(choices.pick(['%C·%o n', '2 %o·%C', '%C %o %E']), scope, { o: choices.pick(binary) })
  if (kind === 2 && choices.oneIn(2)) return fill('box.result %o·%E', scope, { o: choices.pick(assigning) })
  if (kind === 3 && (canAwait || canYield)) return fillFrom(scope, canAwait && inAsync, canYield && inGenerator)
  return fillFrom(scope, positions)
}
