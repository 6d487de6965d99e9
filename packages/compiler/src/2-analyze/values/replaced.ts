import type { Module } from '../../host.js'
import { anyName } from '../../libraries/logger-name.js'
import type { Holder, Slot } from '../terms/term.js'
import type { Evaluator } from './evaluator.js'
import type { Api, Value } from './value.js'

const maxAncestors = 50

/** Marks `service.log` as uncertain if any file has `service.log = other`. `user` is the file that calls it. */
export function afterReplacements(api: Api, user: Module, evaluator: Evaluator): Api {
  for (const slot of api.slots ?? []) {
    for (const value of replacementsOf(slot, user, evaluator)) {
      // `logger = log.child('mine')` in a subclass gives a logger of the same kind, and `logger = null` gives none.
      if (value?.kind === 'constant') api = { ...api, mayBeUnset: true }
      else if (value?.kind !== 'api' || value.library !== api.library || value.uncertainty)
        return { ...api, uncertainty: 'replaced' }
      else if (value.logger.name.text !== api.logger.name.text)
        api = { ...api, logger: { ...api.logger, name: anyName } }
    }
  }
  return api
}

/** Whether any file puts something else into a member that this value was read from, as a subclass does with a method. */
export const isReplaced = ({ slots = [] }: Value, user: Module, evaluator: Evaluator): boolean =>
  slots.some(slot => replacementsOf(slot, user, evaluator).some(value => value?.kind !== 'constant'))

function replacementsOf({ holder, key }: Slot, user: Module, evaluator: Evaluator): (Value | undefined)[] {
  const { graph, host } = evaluator
  const answers = [
    graph.replacers.in(holder.module, key, host),
    ...[undefined, holder.module, user].map(module => graph.replacers.around(module, key, host)),
  ]
  const isHolder = (other: Holder | undefined): boolean =>
    other?.module.path === holder.module.path && other.className === holder.className
  return [...new Set(answers.flatMap(answer => evaluator.now(answer)?.value ?? []))].flatMap(
    ({ module, replacements }) => {
      const values = replacements
        .filter(({ target, isOwnField }) =>
          holdersOf(evaluator.evaluate(target), evaluator).slice(Number(isOwnField)).some(isHolder),
        )
        .map(({ value }) => evaluator.evaluate(value))
      if (values.length) evaluator.dependencies.add(module.id)
      return values
    },
  )
}

/** The CommonJS exports that a value is, or its class and then the ancestors of that. */
function holdersOf(value: Value | undefined, evaluator: Evaluator): (Holder | undefined)[] {
  if (value?.kind === 'module') return [value.exports.holder]
  if (value?.kind === 'object') return [value.term.holder]
  const holders: (Holder | undefined)[] = []
  let current: Value | undefined = value as Value | undefined
  while ((current?.kind === 'class' || current?.kind === 'instance') && holders.length < maxAncestors) {
    holders.push(current.term.holder)
    current = current.term.parent && evaluator.evaluate(current.term.parent, current.frame)
  }
  return [...holders, value?.exportedWith?.holder]
}
