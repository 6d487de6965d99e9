import type { Shape, SiteRule } from '../../libraries/library.js'
import { anyName } from '../../libraries/logger-name.js'
import type { Arguments } from './operand.js'
import { type Api, labelled, type Value } from './value.js'

const computedMethod: Shape = { site: { topic: () => ({ unknown: 'computed-method', among: 'any' }) } }

export function apiMember(api: Api, key: string | undefined): Value | undefined {
  const { library, shape, logger } = api
  const of = (member: Shape, isIndirect = false): Api => ({ kind: 'api', library, shape: member, logger, isIndirect })
  if (key === undefined) return shape.isLogger ? of(computedMethod) : undefined
  if (shape.members && Object.hasOwn(shape.members, key)) {
    const member = shape.members[key]!
    if (!member.table) return of(member, api.isIndirect && shape.site !== undefined)
    const table = member.table(logger)
    return table && { kind: 'table', table }
  }
  if (shape.isLabelView) {
    if (!logger.labels || !Object.hasOwn(logger.labels, key)) return { kind: 'mask', labels: [key] }
    return labelled({ kind: 'constant', value: logger.labels[key], isFromTable: true }, key)
  }
  if (key === 'default' && api.isModule) return { ...of(shape), isModule: true }
  if (!shape.site) return undefined
  const method: Shape = { site: shape.site }
  if (key === 'call' || key === 'apply') return of(method, true)
  return key === 'bind' ? of({ call: () => ({ shape: method, isPure: true }) }, true) : undefined
}

export function apiResult(api: Api, args: Arguments): Value | undefined {
  const made = api.shape.call?.(args, api.logger)
  if (!made) return undefined
  const isPure = made.isPure === true && !api.doubt
  if ('table' in made) return { kind: 'table', table: made.table, isPure }
  const logger = {
    name: made.name ?? api.logger.name,
    labels: 'labels' in made ? made.labels : api.logger.labels,
    isStock: made.isStock ?? api.logger.isStock,
    order: 'order' in made ? made.order : api.logger.order,
  }
  return { kind: 'api', library: api.library, shape: made.shape, logger, isPure, isIndirect: api.isIndirect === true }
}

const onlyWrites = ({ shape: { site } }: Api): boolean =>
  !!site && !site.isTest && !site.returns && !site.doesMore && !site.refine

/** For `failed ? console.warn : console.log`: a call that can go if each of the methods can. */
function oneOf(apis: Api[]): Shape {
  if (apis.every(({ shape }) => shape === apis[0]!.shape)) return apis[0]!.shape
  const topic: SiteRule['topic'] = args => ({
    unknown: 'computed-method',
    among: apis.map(({ shape, logger }) => shape.site!.topic(args, logger)),
  })
  return { site: { topic, mayBeTransport: apis.some(({ shape }) => shape.site!.mayBeTransport) } }
}

/** One value for several that can stand in the same place, if all are the same kind of thing from one library. */
export function mergeApis(values: (Value | undefined)[]): Api | undefined {
  const [first] = values
  const isAlike = (value: Value | undefined): value is Api =>
    value?.kind === 'api' &&
    first?.kind === 'api' &&
    (value.shape === first.shape || (value.library === first.library && onlyWrites(value) && onlyWrites(first))) &&
    JSON.stringify(value.logger.order) === JSON.stringify(first.logger.order) &&
    !value.doubt &&
    !value.overwritten?.length &&
    !value.isIndirect
  if (!values.every(isAlike)) return undefined
  const shared = <Key extends 'name' | 'labels'>(key: Key): Api['logger'][Key] | undefined =>
    new Set(values.map(({ logger }) => JSON.stringify(logger[key]))).size === 1 ? values[0]!.logger[key] : undefined
  const logger = {
    name: shared('name') ?? anyName,
    labels: shared('labels'),
    isStock: values.every(each => each.logger.isStock),
    order: values[0]!.logger.order,
  }
  const slots = values.flatMap(each => each.slots ?? [])
  return {
    ...values[0]!,
    shape: oneOf(values),
    logger,
    slots: slots.length ? [...new Set(slots)] : undefined,
    isLate: values.some(({ isLate }) => isLate),
  }
}
