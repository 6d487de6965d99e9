import type { LogSite } from '../2-analyze/sites/site.js'
import type { Tracking } from '../2-analyze/sites/tracking.js'
import { closest, isFunction, type Node, unwrap } from '../2-analyze/syntax/nodes.js'
import type { Plan } from './verdicts.js'

/** The sites whose reads of signals have to stay. An effect that does nothing but log need not run again. */
export function sitesThatSubscribe(plans: Plan[], tracking: Tracking): LogSite[] {
  const subscribing = plans.filter(({ inputs }) => inputs.some(({ subscribes }) => subscribes))
  if (!subscribing.length) return []
  const gone = new Set(
    plans.flatMap(({ site, verdict, effects }) => (verdict === 'removed' && !effects.length ? site.node : [])),
  )
  const isGone = (node: Node): boolean => {
    if (node.type === 'BlockStatement') return node.body.every(isGone)
    return gone.has(unwrap(node.type === 'ExpressionStatement' ? node.expression : node))
  }
  return subscribing.flatMap(({ site }) => {
    const owner = closest(site.node, isFunction)
    return owner && tracking.isEffect(owner) && isGone(owner.body!) ? [] : site
  })
}
