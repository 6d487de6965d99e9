// Without its `groupEnd`, a group indents all later output. Without its `time`, `timeEnd` prints a warning.
import type { LogSite } from '../2-analyze/sites/site.js'
import { closest, isFunction, type Node, parentOf, stringOf } from '../2-analyze/syntax/nodes.js'
import type { Plan } from './verdicts.js'

/** The removed calls that have to stay with a partner. With `differByFile`, one in another file may be staying. */
export function sitesTiedToPartners(plans: Plan[], differByFile: boolean): LogSite[] {
  const paired = plans.filter(({ site }) => site.rule.pair)
  if (!paired.length) return []
  const { library } = paired[0]!.site.api
  // `console[method](title)` can be any of them.
  const computed = plans.filter(({ site }) => site.api.library === library && 'unknown' in site.topic)

  const kinds = [...new Set(paired.map(({ site }) => site.rule.pair!.kind))]
  return kinds.flatMap(kind => {
    const all = paired.filter(({ site }) => site.rule.pair!.kind === kind)
    const open = [...groupBy(kind === 'counter' ? all : [...all, ...computed]).values()]
      .filter(inOne => !isSettled(inOne))
      .flat()
    const staying = open.filter(({ verdict }) => verdict !== 'removed')
    const isTied = ({ site }: Plan): boolean => {
      const { opens } = site.rule.pair!
      if (staying.some(other => mayMatch(site, other.site))) return true
      const isAlone = ![...all, ...computed].some(
        other => other.site.rule.pair?.opens !== opens && mayMatch(site, other.site),
      )
      // A `groupEnd` too many does nothing, and holds no text.
      return isAlone && kind !== 'counter' && (differByFile || (kind === 'group' && !opens))
    }
    return open.filter(plan => plan.verdict === 'removed' && isTied(plan)).map(({ site }) => site)
  })
}

function groupBy(plans: Plan[]): Map<Node | undefined, Plan[]> {
  const byFunction = new Map<Node | undefined, Plan[]>()
  for (const plan of plans) {
    const owner = closest(plan.site.node, isFunction)
    byFunction.set(owner, [...(byFunction.get(owner) ?? []), plan])
  }
  return byFunction
}

/** A function whose `group` and `groupEnd` calls match, and all go or all stay, does not affect the file's other pairs. */
function isSettled(plans: Plan[]): boolean {
  const paired = plans.filter(({ site }) => site.rule.pair)
  const labels = (opens: boolean): string =>
    JSON.stringify(paired.flatMap(({ site }) => (site.rule.pair!.opens === opens ? [labelOf(site)] : [])).sort())
  const isSame = (fact: (plan: Plan) => unknown): boolean => new Set(paired.map(fact)).size === 1
  // In `if (open) console[open](a); else console.group(a)`, a computed call stands in for one of them.
  const needsNoOther = paired.length === plans.length || isSame(({ site }) => parentOf(parentOf(site.node)))
  return needsNoOther && labels(true) === labels(false) && isSame(({ verdict }) => verdict === 'removed')
}

/** Absent if it can be any. Groups have none: they close the innermost. */
function labelOf({ rule, call, api }: LogSite): string | undefined {
  if (!rule.pair || rule.pair.kind === 'group' || api.isIndirect) return undefined
  return call!.arguments.length ? stringOf(call!.arguments[0]) : 'default'
}

function mayMatch(one: LogSite, other: LogSite): boolean {
  const labels = [labelOf(one), labelOf(other)]
  return one.rule.pair?.kind === 'group' || labels.includes(undefined) || labels[0] === labels[1]
}
