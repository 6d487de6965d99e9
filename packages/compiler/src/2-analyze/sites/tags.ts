import type { File } from '../file.js'
import type { Candidates } from '../modules/flow.js'
import { type TaggedTemplate, unwrap } from '../syntax/nodes.js'
import type { Evaluator } from '../values/evaluator.js'
import { afterReplacements } from '../values/replaced.js'
import type { CallPatterns } from './calls.js'
import type { LogSite } from './site.js'

/** The logs that are tagged templates, as in log.debug`took ${time} ms`. */
export function findTagSites(
  file: File,
  evaluator: Evaluator,
  patterns: CallPatterns,
  mayBeLogger: Candidates,
): LogSite[] {
  return file.tree.tags.flatMap(node => {
    const own = mayBeLogger(unwrap(node.tag)) ? librarySite(node, file, evaluator) : undefined
    return (own && !own.api.uncertainty ? own : (patterns.siteAt(node) ?? own)) ?? []
  })
}

function librarySite(node: TaggedTemplate, file: File, evaluator: Evaluator): LogSite | undefined {
  const callee = unwrap(node.tag)
  const found = evaluator.evaluate(file.terms.of(callee))
  if (found?.kind !== 'api' || !found.spec.site?.isTag) return undefined
  const api = found.slots ? afterReplacements(found, file.module, evaluator) : found
  const rule = { ...found.spec.site, returns: 'nothing' as const }
  const topic = rule.topic(evaluator.argumentsOf({ args: [], hasSpread: true }), api.logger)
  const receiver = callee.type === 'MemberExpression' ? callee.object : undefined
  return { node, call: undefined, callee, receiver, api, rule, topic, doesMore: false }
}
