import type { Arguments } from '../../libraries/arguments.js'
import type { ApiSpec, SiteRule } from '../../libraries/library.js'
import { anyName } from '../../libraries/logger-name.js'
import { type Api, labelled, type Value } from './value.js'

const computedMethod: ApiSpec = {
  site: { topic: () => ({ unknown: 'computed-method', among: 'any' }), returns: 'nothing' },
}

export function apiMember(api: Api, key: string | undefined): Value | undefined {
  const { library, spec, logger } = api
  const of = (member: ApiSpec, isIndirect = false): Api => ({ kind: 'api', library, spec: member, logger, isIndirect })
  if (key === undefined) return spec.isLogger ? of(computedMethod) : undefined
  if (spec.members && Object.hasOwn(spec.members, key)) {
    const member = spec.members[key]!
    if (!member.table) return of(member, api.isIndirect && spec.site !== undefined)
    const table = member.table(logger)
    return table && { kind: 'table', table }
  }
  if (spec.isLabelView) {
    if (!logger.labels || !Object.hasOwn(logger.labels, key)) return { kind: 'mask', labels: [key] }
    return labelled({ kind: 'constant', value: logger.labels[key], isFromTable: true }, key)
  }
  if (key === 'default' && api.isModule) return { ...of(spec), isModule: true }
  if (!spec.site) return undefined
  const method: ApiSpec = { site: spec.site }
  if (key === 'call' || key === 'apply') return of(method, true)
  return key === 'bind' ? of({ call: () => ({ spec: method, name: 'inherited', isPure: true }) }, true) : undefined
}

export function apiResult(api: Api, args: Arguments): Value | undefined {
  const made = api.spec.call?.(args, api.logger)
  if (!made) return undefined
  const isPure = made.isPure === true && !api.uncertainty
  if ('table' in made) return { kind: 'table', table: made.table, isPure }
  const logger = {
    name: made.name === 'inherited' ? api.logger.name : (made.name ?? anyName),
    labels: 'labels' in made ? made.labels : api.logger.labels,
    hasNoHooks: made.hasNoHooks ?? api.logger.hasNoHooks,
    order: 'order' in made ? made.order : api.logger.order,
  }
  return { kind: 'api', library: api.library, spec: made.spec, logger, isPure, isIndirect: api.isIndirect === true }
}

const onlyWrites = ({ spec: { site } }: Api): boolean =>
  !!site && !site.isTest && site.returns === 'nothing' && !site.doesMore && !site.refine

/** For `failed ? console.warn : console.log`: a call that can go if each of the methods can. */
function oneOf(apis: Api[]): ApiSpec {
  if (apis.every(({ spec }) => spec === apis[0]!.spec)) return apis[0]!.spec
  const topic: SiteRule['topic'] = args => ({
    unknown: 'computed-method',
    among: apis.map(({ spec, logger }) => spec.site!.topic(args, logger)),
  })
  return { site: { topic, returns: 'nothing', mayBeTransport: apis.some(({ spec }) => spec.site!.mayBeTransport) } }
}

/** One value for several that can stand in the same place, if all are the same kind of thing from one library. */
export function mergeApis(values: (Value | undefined)[]): Api | undefined {
  const [first] = values
  const isAlike = (value: Value | undefined): value is Api =>
    value?.kind === 'api' &&
    first?.kind === 'api' &&
    (value.spec === first.spec || (value.library === first.library && onlyWrites(value) && onlyWrites(first))) &&
    JSON.stringify(value.logger.order) === JSON.stringify(first.logger.order) &&
    !value.uncertainty &&
    !value.overwritten?.length &&
    !value.isIndirect
  if (!values.every(isAlike)) return undefined
  const shared = <Key extends 'name' | 'labels'>(key: Key): Api['logger'][Key] | undefined =>
    new Set(values.map(({ logger }) => JSON.stringify(logger[key]))).size === 1 ? values[0]!.logger[key] : undefined
  const logger = {
    name: shared('name') ?? anyName,
    labels: shared('labels'),
    hasNoHooks: values.every(each => each.logger.hasNoHooks),
    order: values[0]!.logger.order,
  }
  const slots = values.flatMap(each => each.slots ?? [])
  return {
    ...values[0]!,
    spec: oneOf(values),
    logger,
    slots: slots.length ? [...new Set(slots)] : undefined,
    mayBeUnset: values.some(({ mayBeUnset }) => mayBeUnset),
  }
}
