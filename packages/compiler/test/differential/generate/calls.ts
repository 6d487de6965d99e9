import { argumentsOf } from './arguments.js'
import { provable, type Receiver, type Scope } from './scope.js'
import { fill } from './templates.js'
import { commonLevels, toggleOf } from './toggles.js'
import { typedForms } from './typescript.js'

/** `%r` is the receiver, `%m` the method and `%a` the arguments. */
const provableForms = [
  '%r·.·%m·(·%a·)',
  '%r·?.·%m(%a)',
  '%r.%m·?.·(%a)',
  '%r?.%m?.(%a)',
  "%r·[·'%m'·](%a)",
  '%r[`%m`](%a)',
  '(·%r·).%m(%a)',
  '(%r.%m)·(%a)',
  '(·%r.%m(%a)·)',
  '%r.%m(%a·,·)',
]

const otherForms = [
  '(0, %r.%m)(%a)',
  '%r.%m.call(null, %a)',
  '%r.%m.apply(null, [%a])',
  '%r.%m.bind(null)(%a)',
  "%r[same('%m')](%a)",
  "%r[(n++, '%m')](%a)",
  '(n++, %r).%m(%a)',
  '(%O, %r).%m(%a)',
  '(yes ? %r : fake).%m(%a)',
  '(%r ?? fake).%m(%a)',
  '(yes && %r)?.%m(%a)',
  'same(%r).%m(%a)',
  '[%r][0].%m(%a)',
  '(box.held = %r).%m(%a)',
]

const masks: [code: string, labels: string[], isProvable: boolean][] = [
  ['L.net', ['net'], true],
  ['L.db', ['db'], true],
  ['L.audit', ['audit'], true],
  ["L['db']", ['db'], true],
  ['L.net·|·L.db', ['net', 'db'], true],
  ['(L.db | L.audit)', ['db', 'audit'], true],
  ['L.net | L.db | L.audit', ['net', 'db', 'audit'], true],
  ['IO', ['net', 'db'], true],
  ['2', ['db'], false],
  ['IO & ~L.net', ['db'], false],
  ['IO ^ L.db', ['net'], false],
  ['L.net + L.audit', ['net', 'audit'], false],
  ['L.db | 64', ['db'], false],
  ['0', [], false],
  ['L.missing', [], false],
  ['yes ? L.db : L.net', ['db'], false],
  ["L[same('net')]", ['net'], false],
  ['(n++, L.db)', ['db'], false],
  ['(n = L.net)', ['net'], false],
  ['...[L.audit]', ['audit'], false],
]

export function mask({ choices }: Scope, mustBeProvable = false): (typeof masks)[number] {
  return choices.pick(mustBeProvable || !choices.oneIn(3) ? masks.filter(([, , isProvable]) => isProvable) : masks)
}

const consoleLevels = { log: 'debug', debug: 'debug', info: 'info', warn: 'warn', error: 'error', trace: 'trace' }

export const mutedConsoleMethods = (config: Scope['config']): string[] =>
  Object.entries(consoleLevels).flatMap(([method, level]) =>
    config.adopt.includes('console') && !toggleOf(config, 'console', level) ? method : [],
  )

/** Sometimes the receiver's child. */
export function maybeChild(scope: Scope, receiver: Receiver): Receiver {
  const { choices } = scope
  const { code, logger, method } = receiver
  if (method || logger === 'console' || !choices.oneIn(5)) return receiver
  const fields = choices.pick(['{ id: 1 }', '{ id: n++ }', '{ n }', '{ ...{ id: list.push(1) } }'])
  if (logger?.endsWith('pool') || !logger || choices.oneIn(3))
    return { ...receiver, code: `${code}.child(${choices.pick([fields, ''])})` }
  const name = logger.endsWith('db') ? 'pool' : 'db'
  const args = choices.pick([`'${name}'`, `'${name}', ${fields}`, `\`${name}\``, `same('${name}')`])
  const isProvable = receiver.isProvable && !args.startsWith('same')
  return { code: `${code}·.child(${args})`, logger: `${logger}:${name}`, isProvable }
}

/**
 * A `nested` call stands in an eager argument, where it is only promised to run if the compiler can see it. A `kept`
 * one stands under a keep comment.
 */
export function call(scope: Scope, role?: 'nested' | 'kept'): string {
  const { choices, config, notes } = scope
  const base = choices.pick(role ? provable(scope).filter(({ method }) => !method) : scope.receivers)
  if (!base) return fill('n++', scope)
  const receiver = role ? base : maybeChild(scope, base)
  const { logger } = receiver
  const isConsole = logger === 'console'

  const own = [...commonLevels, 'at', 'at', 'at', 'at', 'at', 'at', 'raw']
  const method = receiver.method ?? choices.pick(isConsole ? Object.keys(consoleLevels) : own)
  if (role && method === 'at' && !scope.hasLabels) return 'n++'
  const [maskCode, labels, isMaskProvable = true] = method === 'at' ? mask(scope, !!role) : []
  const isOdd = !role && !isConsole && !receiver.method && choices.oneIn(8)
  const isTyped = scope.isTypeScript && role !== 'kept' && !receiver.method && !isOdd && choices.oneIn(2)
  if (isTyped) notes.features.add('typed call')
  const plainForms = role !== 'kept' && choices.oneIn(3) ? provableForms : provableForms.slice(0, 1)
  const form = receiver.method
    ? choices.pick(['%r·(%a)', '%r?.(%a)', '(%r)(%a)'])
    : choices.pick(isOdd ? otherForms : isTyped ? typedForms : plainForms)

  const tag = `tag${notes.count++}_`
  const topics = labels ?? [isConsole ? consoleLevels[method as 'log'] : method]
  const isKnown = logger && method !== 'raw' && role !== 'kept' && topics.length && (!labels || scope.hasLabels)
  // A field can be unset, and then `?.` skips the arguments.
  const mayBeUnset = receiver.code.startsWith('this') && form.includes('?.')
  // For `apply` the list is one argument, which stays whole if it has an effect.
  if (isKnown && !form.includes('apply') && topics.every(topic => toggleOf(config, logger, topic) === false))
    notes.removed.push({ tag, isProvable: receiver.isProvable && isMaskProvable && !isOdd && !mayBeUnset })

  const args = [...(maskCode ? [maskCode] : []), ...argumentsOf(role === 'kept' ? { ...scope, depth: 0 } : scope, tag)]
  const code = role === 'kept' ? `«kept(»${receiver.code}«)»` : receiver.code
  return fill(form, scope, { r: code, m: method, a: args.join('·,·') })
}
