import { mergeApis } from './api.js'
import { marked, type Value } from './value.js'

const maxChoices = 32

/** One value for all that can stand in a place. If they differ in kind, it is the likeliest logger, marked as uncertain. */
export function eitherOf(options: (Value | undefined)[]): Value | undefined {
  const choices = options.flatMap<Value | undefined>(option => (option?.kind === 'choice' ? option.options : [option]))
  if (choices.every(choice => choice?.kind === 'constant'))
    return choices.length > maxChoices ? undefined : { kind: 'choice', options: choices }
  const present = options.filter(
    option => option?.kind !== 'constant' || option.value != null || option.assumes?.length,
  )
  const merged = mergeApis(present)
  if (merged) return marked(merged, { mayBeUnset: present.length < options.length })
  const likeliest =
    choices.find(choice => choice?.kind === 'api') ?? choices.find(choice => choice && choice.kind !== 'constant')
  return marked(likeliest, { uncertainty: 'reassigned' })
}

/** A parameter with its default. */
export function valueOrDefault(value: Value | undefined, fallback: Value | undefined): Value | undefined {
  const isSure = value && !value.uncertainty && !value.mayBeUnset && value.kind !== 'choice'
  if (!isSure || (value.kind === 'constant' && value.assumes?.length)) return eitherOf([value, fallback])
  return value.kind === 'constant' && value.value === undefined ? fallback : value
}
