import { named } from '../../libraries/logger-name.js'
import type { ObjectTerm } from '../terms/term.js'
import { apiMember } from './api.js'
import { unsetInCycle } from './cycles.js'
import type { Evaluator } from './evaluator.js'
import { starExport } from './stars.js'
import { labelled, marked, marksOfMember, type Value } from './value.js'
import { declaredLibrary } from './declared.js'

type Of<Kind extends Value['kind']> = Value & { kind: Kind }
type Known = Value | undefined
export type Entries = [string, Known][]
export type Items = Known[]

const maxSpreadDepth = 20
const maxAncestors = 50

/** `object[key]`. A key that is not known can still name a level method. */
export function memberOf(object: Known, key: string | undefined, evaluator: Evaluator): Known {
  if (!object) return undefined
  // `module.exports.log = log` replaces whatever the logger had under that name.
  const exported = key === undefined ? undefined : object.exportedWith?.names.get(key)
  if (exported)
    return marked(evaluator.evaluate(exported), {
      uncertainty: object.uncertainty,
      mayBeUnset: object.mayBeUnset,
      slots: object.slots,
    })
  const found =
    object.kind === 'api' ? apiMember(object, key) : key === undefined ? undefined : lookUp(object, key, evaluator)
  return marked(found, marksOfMember(object, key))
}

function lookUp(object: Value, key: string, evaluator: Evaluator): Known {
  switch (object.kind) {
    case 'global-object': {
      const entry = evaluator.graph.libraries.globals.get(key)
      return entry && { kind: 'api', ...entry, logger: { name: named(key), labels: {} } }
    }
    case 'table':
      return Object.hasOwn(object.table, key)
        ? labelled({ kind: 'constant', value: object.table[key], isFromTable: true }, key)
        : undefined
    case 'object': {
      const value = labelled(propertyOf(object, key, evaluator), key)
      const { holder, isSealed } = object.term
      if (isSealed) return marked(unsetInCycle(value, holder, evaluator), { slots: holder && [{ holder, key }] })
      if (value?.kind !== 'constant') {
        // A declaration is its author's word, whoever can change the object.
        const isDeclared = value?.kind === 'api' && value.library === declaredLibrary
        return marked(value, {
          uncertainty: isDeclared ? undefined : 'mutable-object',
          slots: holder && [{ holder, key }],
        })
      }
      return { ...value, assumes: [[key, value.value]] }
    }
    case 'class':
    case 'instance':
      return fieldOf(object as Of<'class' | 'instance'>, key, evaluator)
    case 'function':
      return evaluator.followsMethods && /^(?:call|apply|bind)$/.test(key)
        ? { ...object, isIndirect: true, isBind: key === 'bind' }
        : undefined
    case 'module':
      return exportOf(object, key, evaluator)
    default:
      return undefined
  }
}

/** The value that an object was made with. */
export function propertyOf(object: Of<'object'>, key: string, evaluator: Evaluator, depth = 0): Known {
  if (object.term.isArray) return /^\d+$/.test(key) ? itemsOf(object, evaluator)?.[Number(key)] : undefined
  // A spread that cannot be read may replace any key before it.
  let uncertainty: Value['uncertainty']
  for (const entry of entriesThatMaySet(object.term, key)) {
    const value = evaluator.evaluate(entry.value, object.frame)
    if (entry.key === key) return marked(value, { uncertainty })
    const spread = depth < maxSpreadDepth ? entriesOf(value, evaluator, depth + 1) : undefined
    if (!spread) uncertainty = 'reassigned'
    else if (spread.some(([name]) => name === key)) {
      const inherited = evaluator.deeper(() => memberOf(value, key, evaluator))
      return marked(inherited, { uncertainty })
    }
  }
  return uncertainty || key in Object.prototype ? undefined : { kind: 'constant', value: undefined }
}

const positions = new WeakMap<ObjectTerm, Map<string | undefined, number[]>>()

/** The last entry with this key and the spreads after it, from the back. A large object is not searched each time. */
function entriesThatMaySet(term: ObjectTerm, key: string): ObjectTerm['entries'] {
  let byKey = positions.get(term)
  if (!byKey) {
    positions.set(term, (byKey = new Map()))
    for (const [index, entry] of term.entries.entries()) {
      if (entry.key === undefined && byKey.has(undefined)) byKey.get(undefined)!.push(index)
      else byKey.set(entry.key, [index])
    }
  }
  const own = byKey.get(key) ?? []
  const spreads = byKey.get(undefined)?.filter(index => index > (own[0] ?? -1)) ?? []
  return [...own, ...spreads].map(index => term.entries[index]!).toReversed()
}

/** Absent unless every key is known. */
export function entriesOf(object: Known, evaluator: Evaluator, depth = 0): Entries | undefined {
  if (!object || object.uncertainty || object.overwritten?.length || depth > maxSpreadDepth) return undefined
  if (object.kind === 'constant' && object.value === undefined && depth && !object.assumes?.length) return []
  if (object.kind === 'table')
    return Object.entries(object.table).map(([key, value]) => [key, { kind: 'constant', value }])
  if (object.kind !== 'object' || object.term.isArray) return undefined
  const known = evaluator.entries[evaluator.goal]
  if (known.has(object)) return known.get(object)
  known.set(object, undefined)
  const entries = new Map<string, Known>()
  for (const { key, value: term } of object.term.entries) {
    const value = evaluator.evaluate(term, object.frame)
    const added =
      key === undefined ? evaluator.deeper(() => entriesOf(value, evaluator, depth + 1)) : [[key, value] as const]
    if (!added) return undefined
    for (const [name, entry] of added) entries.set(name, entry)
  }
  return known.set(object, [...entries]).get(object)
}

export function itemsOf(array: Known, evaluator: Evaluator, depth = 0): Items | undefined {
  if (array?.kind !== 'object' || !array.term.isArray || array.uncertainty || array.overwritten?.length)
    return undefined
  const known = evaluator.items[evaluator.goal]
  if (known.has(array) || depth > maxSpreadDepth) return known.get(array)
  known.set(array, undefined)
  const items: Items = []
  for (const { key, value: term } of array.term.entries) {
    const value = evaluator.evaluate(term, array.frame)
    const added = key !== undefined ? [value] : evaluator.deeper(() => itemsOf(value, evaluator, depth + 1))
    if (!added || items.length + added.length > 1000) return undefined
    items.push(...added)
  }
  return known.set(array, items).get(array)
}

function fieldOf(owner: Of<'class' | 'instance'>, key: string, evaluator: Evaluator): Known {
  let current: Known = { ...owner, kind: 'class' }
  // It may be a subclass.
  if (key === 'constructor' && owner.kind === 'instance') return marked(current, { uncertainty: 'reassigned' })
  for (let step = 0; current?.kind === 'class' && step < maxAncestors; step++) {
    const { term, frame }: Of<'class'> = current as Of<'class'>
    const method = evaluator.followsMethods && owner.kind === 'instance' ? term.methods.get(key) : undefined
    const field = method ?? term[owner.kind === 'class' ? 'statics' : 'fields'].get(key)
    if (field) return marked(evaluator.evaluate(field, frame), { uncertainty: current.uncertainty })
    current =
      term.parent && !key.startsWith('#')
        ? marked(evaluator.evaluate(term.parent, frame), { uncertainty: current.uncertainty })
        : undefined
  }
  return undefined
}

export function exportOf(module: Of<'module'>, key: string, evaluator: Evaluator): Known {
  const { names, stars, whole, isEsModule } = module.exports
  if (key === 'default' && module.asNamespace && !isEsModule) return evaluator.required(module.exports)
  const term = names.get(key)
  if (term) return evaluator.evaluate(term)
  if (whole) {
    const value = evaluator.evaluate(whole)
    return evaluator.search(module.exports, key, () => memberOf(value, key, evaluator))
  }
  return stars.length && key !== 'default'
    ? starExport(module.exports, key, evaluator, star => memberOf(star, key, evaluator))
    : undefined
}
