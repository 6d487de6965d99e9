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
  { file, toggles, ...rest }: Pick<SiteContext, 'toggles' | 'expectsMocks' | 'isProgramOutput'> & { file: File },
): Decided {
  const planOf = new Map<LogSite, Plan>()
  const hasEffect = (site: LogSite): boolean => {
    const { verdict, effects } = planOf.get(site)!
    return effects.length > 0 || (verdict !== 'removed' && !site.rule.isTest)
  }
  const plan = (site: LogSite, keepsReads: boolean): void => {
    const inputs = analysis.inputs.get(site)!
    const acts = ({ effect, innerSites }: Input): boolean => !!effect || innerSites.some(hasEffect)
    const reads = keepsReads ? inputs.filter(input => input.subscribes && !acts(input)) : []
    const effects = inputs.filter(input => acts(input) || reads.includes(input))
    const isSiteKept = !site.isGenerated && isKept(site.node)
    planOf.set(site, { ...planSite(site, { inputs, effects, isKept: isSiteKept, file, toggles, ...rest }), reads })
  }
  // Inner sites first: one that is kept is an effect of the argument that holds it.
  for (const site of analysis.sites.toReversed()) plan(site, false)
  for (const site of sitesThatSubscribe([...planOf.values()], analysis.tracking)) plan(site, true)
  for (const site of sitesTiedToPartners([...planOf.values()], toggles.differByFile)) {
    const survives = site.call!.arguments.length > 0
    planOf.set(site, { ...planOf.get(site)!, verdict: 'left', reason: 'paired', survives })
  }
  const plans = analysis.sites.map(site => planOf.get(site)!)

  const { dead: dropped, settledReads } = findDeadCode(plans, file)
  const deadCode = [...dropped.keys()]
  for (const plan of plans) {
    const key = dropped.size ? droppedBy(plan.site.node, dropped) : undefined
    if (key !== undefined) {
      const { site, inputs } = plan
      planOf.set(site, { site, inputs, effects: [], verdict: 'removed', key, survives: false, isUnreachable: true })
    } else if (plan.verdict === 'removed') {
      const keepsReceiver = givesReceiver(plan.site)
      for (const input of plan.inputs) {
        if (!plan.effects.includes(input) && (input.isArgument || !keepsReceiver)) dropped.set(input.node, plan.key)
      }
    }
  }
  const escapes = analysis.escapes.filter(({ node }) => droppedBy(node, dropped) === undefined)
  const lookAlikes = analysis.lookAlikes.filter(({ call }) => droppedBy(call, dropped) === undefined).reverse()
  return { plans: analysis.sites.map(site => planOf.get(site)!), deadCode, settledReads, escapes, lookAlikes }
}

/** Whether a removed call has to leave its logger behind as its value. */
export const givesReceiver = ({ rule, node }: LogSite): boolean =>
  rule.returns === 'receiver' && !rule.isTest && isValueUsed(node)

function droppedBy(site: Node, dropped: Map<Node, string>): string | undefined {
  for (let node = site; node; node = parentOf(node)) if (dropped.has(node)) return dropped.get(node)
  return undefined
}
