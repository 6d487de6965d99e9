// Eager arguments either compute and no more, or have an evident effect: those are the two kinds with a promise.
import { call } from './calls.js'
import type { Scope } from './scope.js'
import { signalRead } from './signals.js'
import { fill } from './templates.js'
import { thunk } from './thunks.js'
import { typedArguments } from './typescript.js'

const reads = [
  'n',
  'list',
  'box.count',
  'same(n)',
  'onlyForLogs(n)',
  '`n is ${n}`',
  'n + 1',
  '{ n, list }',
  '[n, , 1]',
  'JSON.stringify(list)',
  'list.map(item => item + 1)',
  '[...list].sort()',
  'box?.missing?.()',
  'null',
  '-1',
  '/[)/]/',
  "') ; // /*'",
  "'日本🙂'",
  '`\n`',
  'typeof missing',
  '...list',
  '...[]',
  '(n, 1)',
  'new Error("boom")',
  '_args',
  '_logger',
]

const effects = [
  'n++',
  '--n',
  'n = n + 2',
  'n += 3',
  'n ||= 1',
  'box.count++',
  "box['count'] = n",
  'box.extra ??= n',
  'delete box.extra',
  // Without parentheses, V8 refuses these after some other arguments.
  '([n] = [7])',
  '({ count: n } = box)',
  '([box.extra = 1] = [])',
  'list.push(n)',
  'list.pop()',
  'list.shift()',
  'list.unshift(n)',
  'list.splice(0, 1)',
  'list.sort()',
  'list.reverse()',
  'list.fill(n)',
  "list['push'](1)",
  'list?.push?.(2)',
  '(list.push)(3)',
  'map.set(n, 1)',
  'map.delete(n)',
  'map.clear()',
  'set.add(n)',
  'counter.next()',
  'Reflect.set(box, "count", n)',
  'Array.prototype.push.call(list, 1)',
  'list.push.apply(list, [1])',
  '(yes ? list : []).push(4)',
  'same(list).push(5)',
  '(box.missing ?? list).pop()',
  '[list][0].push(6)',
  '[list].forEach(each => each.push(7))',
  '[box].map(each => each.count++)',
  '(each => { const same = each¶ same.count++¶ })(box)',
  '(() => { const { own } = { own: list }¶ own.push(8)¶ })()',
  '(() => { const own = [list]¶ own[0].push(9)¶ })()',
  '(() => { for (n of [4]) ; })()',
  'list.length = 1',
  'Object.assign(box, { count: n })',
]

/** `%e` is an expression with an evident effect. */
const carriers = [
  '`${%e}`',
  'same(%e)',
  'out(%e)',
  '[%e]',
  '...[%e, n]',
  '{ key: %e }',
  '{ [(%e, 1)]: 1 }',
  '{ ...[%e] }',
  '(%e, n)',
  '(%e, lazy)',
  '%Q && (%e)',
  '%Q ? (%e) : n',
  'box.missing?.[%e]',
  'typeof (%e)',
  'same`${%e}`',
  'new Array(1, %e)',
  '{ ...(%e, box) }.count',
  '[1][(%e, 0)]',
  'void (%e)',
  '(n, (%e))',
  'class { static field = (%e) }.name',
]

const callbacks = ['(() => (%e))()', '[1, 2].map(() => (%e))', '(function () { %e¶ }).call(null)']

function effect(scope: Scope): string {
  const { choices, canAwait, canYield, depth } = scope
  const pauses = [...(canAwait ? ['await n', 'await %O'] : []), ...(canYield ? ['yield n', 'yield', 'yield* [1]'] : [])]
  if (pauses.length && choices.oneIn(2)) return fill(choices.pick(pauses), scope)
  if (depth > 0 && choices.oneIn(4)) return call({ ...scope, depth: depth - 1 }, 'nested')
  // The type stripper takes away the parentheses that V8 needs.
  return choices.pick(scope.isTypeScript ? effects.filter(code => !/^\([[{]/.test(code)) : effects)
}

function argument(scope: Scope): string {
  const { choices, config } = scope
  if (scope.isTypeScript && choices.oneIn(3)) return fill(choices.pick(typedArguments), scope)
  switch (choices.below(7)) {
    case 0:
    case 1:
      return choices.pick(reads)
    case 2:
      return effect(scope)
    case 3: {
      const inner = effect(scope)
      // A removed call is no effect, and neither is the plain call around it.
      const fitting = inner.includes('tag') ? carriers.filter(carrier => !carrier.startsWith('out')) : carriers
      const isBound = /await|yield|this|arguments|tag/.test(inner)
      const all = isBound ? fitting.filter(carrier => !carrier.startsWith('class')) : [...fitting, ...callbacks]
      return fill(choices.pick(all), scope, { e: inner })
    }
    case 4:
      if (config.keepCalls) return fill(choices.pick(['%O', '`${%O}`', 'new Noisy()', 'out`a`', 'out?.(n)']), scope)
  }
  return thunk(scope)
}

export function argumentsOf(scope: Scope, tag: string): string[] {
  const { choices } = scope
  const tagged = choices.pick([`'${tag}'`, `'${tag}'`, `() => '${tag}'`, `\`${tag}\${n}\``, `() => '${tag}' + n`])
  const read = scope.signal && !choices.oneIn(4) ? [signalRead(scope)] : []
  return [tagged, ...read, ...choices.upTo(3, () => argument(scope))]
}
