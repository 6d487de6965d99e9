import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import type { LookAlike } from '../2-analyze/own-loggers/look-alikes.js'
import type { Input } from '../2-analyze/sites/effects.js'
import type { Escape } from '../2-analyze/sites/escapes.js'
import type { LogSite } from '../2-analyze/sites/site.js'
import { type Node, parentOf } from '../2-analyze/syntax/nodes.js'
import { isValueUsed } from '../2-analyze/syntax/value-use.js'
import { type DeadCode, findDeadCode } from './dead-code.js'
import { sitesTiedToPartners } from './pairs.js'
import { sitesThatSubscribe } from './subscriptions.js'
import { type SiteContext, type Plan, planSite } from './verdicts.js'

export interface Decided {
  /** Outer sites come before the sites inside them. */
  plans: Plan[]
  deadCode: Node[]
  settledReads: DeadCode['settledReads']
  /** Without those that go with removed code. */
  escapes: Escape[]
  lookAlikes: LookAlike[]
}

export function decide(
  analysis: Analysis,
  isKept: (node: Node) => boolean,
  {
    file,
    toggles,
    expectsMocks,
    isProgramOutput,
  }: Pick<SiteContext, 'toggles' | 'expectsMocks' | 'isProgramOutput'> & { file: File },
): Decided {
  const planOf = new Map<LogSite, Plan>()
  const hasEffect = (site: LogSite): boolean => {
    const { verdict, effects } = planOf.get(site)!
    return effects.length > 0 || (verdict !== 'removed' && !site.rule.isTest)
  }
  const acts = ({ effect, innerSites }: Input): boolean => !!effect || innerSites.some(hasEffect)
  const plan = (site: LogSite, reads: Input[]): void => {
    const inputs = analysis.inputs.get(site)!
    const effects = inputs.filter(reads.length ? input => acts(input) || reads.includes(input) : acts)
    const isSiteKept = !site.isGenerated && isKept(site.node)
    const context = { inputs, effects, reads, isKept: isSiteKept, file, toggles, expectsMocks, isProgramOutput }
    planOf.set(site, planSite(site, context))
  }
  // Inner sites first: one that is kept is an effect of the argument that holds it.
  analysis.sites.toReversed().forEach(site => plan(site, []))
  for (const site of sitesThatSubscribe([...planOf.values()], analysis.tracking)) {
    plan(
      site,
      analysis.inputs.get(site)!.filter(input => input.subscribes && !acts(input)),
    )
  }
  for (const site of sitesTiedToPartners([...planOf.values()], toggles.differByFile)) {
    const survives = site.call!.arguments.length > 0
    planOf.set(site, { ...planOf.get(site)!, verdict: 'left', reason: 'paired', survives })
  }
  const ownPlans = [...planOf.values()].reverse()

  const { dead: dropped, settledReads } = findDeadCode(ownPlans, file)
  const deadCode = [...dropped.keys()]
  const plans = ownPlans.map(planned => {
    const key = dropped.size ? droppedBy(planned.site.node, dropped) : undefined
    if (key !== undefined) return unreachable(planned, key)
    if (planned.verdict === 'removed') dropInputs(planned, dropped)
    return planned
  })
  const escapes = analysis.escapes.filter(({ node }) => droppedBy(node, dropped) === undefined)
  const lookAlikes = analysis.lookAlikes.filter(({ call }) => droppedBy(call, dropped) === undefined).reverse()
  return { plans, deadCode, settledReads, escapes, lookAlikes }
}

function unreachable({ site, inputs }: Plan, key: string): Plan {
  return { site, inputs, effects: [], reads: [], verdict: 'removed', key, survives: false, isUnreachable: true }
}

function dropInputs({ site, inputs, effects, key }: Plan, dropped: Map<Node, string>): void {
  inputs.forEach(input => {
    if (!effects.includes(input) && (input.isArgument || !givesReceiver(site))) dropped.set(input.node, key)
  })
}

/** Whether a removed call has to leave its logger behind as its value. */
export const givesReceiver = ({ rule, node }: LogSite): boolean =>
  rule.returns === 'receiver' && !rule.isTest && isValueUsed(node)

function droppedBy(site: Node, dropped: Map<Node, string>): string | undefined {
  for (let node = site; node; node = parentOf(node)) if (dropped.has(node)) return dropped.get(node)
  return undefined
}
