import { levelNames, levels } from '@logshake/runtime/internal/levels'
import type { Topic } from '../../libraries/library.js'
import { topicOfMask } from '../../libraries/members.js'
import type { File } from '../file.js'
import type { Candidates } from '../modules/flow.js'
import { keyOf, type Member, memberOn, parentOf } from '../syntax/nodes.js'
import { pathCode } from '../syntax/paths.js'
import { isWritten } from '../syntax/roles.js'
import type { Evaluator } from '../values/evaluator.js'
import type { LogSite } from './site.js'

function membersNamed(name: string, { tree }: File): Member[] {
  return (tree.names.get(name) ?? []).flatMap(key => {
    const parent = parentOf(key)
    return parent.type === 'MemberExpression' && parent.property === key && !parent.computed && !isWritten(parent)
      ? parent
      : []
  })
}

/** The tests that are reads and not calls. */
export function findReadSites(file: File, evaluator: Evaluator, mayBeLogger: Candidates): LogSite[] {
  const sites: LogSite[] = []
  for (const node of membersNamed('enabled', file)) {
    if (!mayBeLogger(node)) continue
    const api = evaluator.evaluate(file.terms.of(node))
    if (api?.kind !== 'api' || !api.spec.readSite) continue
    const rule = api.spec.readSite
    const topic = rule.topic(evaluator.argumentsOf({ args: [], hasSpread: false }), api.logger)
    sites.push({ node, call: undefined, callee: node, receiver: node.object, api, rule, topic, doesMore: false })
  }
  for (const on of membersNamed('$on', file)) {
    const site = generatedGuard(on, file, evaluator)
    if (site) sites.push(site)
  }
  return sites
}

/** `log.$on.levels & 16` in a package that was built with the plugin: the app's toggles apply to it too. */
function generatedGuard(on: Member, { terms }: File, evaluator: Evaluator): LogSite | undefined {
  const masks = memberOn(on)
  const node = masks && parentOf(masks)
  if (node?.type !== 'BinaryExpression' || node.operator !== '&' || node.right.type !== 'Literal') return undefined
  const mask = node.right.value
  const api = evaluator.evaluate(terms.of(on.object))
  if (api?.kind !== 'api' || api.library.name !== 'logshake' || typeof mask !== 'number' || !pathCode(on))
    return undefined
  const level = levelNames.find(name => levels[name] === mask)
  const topic: Topic | undefined =
    keyOf(masks!) === 'labels' ? topicOfMask(mask, api.logger.labels) : level && { level }
  const rule = { topic: () => topic!, isTest: true }
  return (
    topic && {
      node,
      call: undefined,
      callee: on,
      receiver: on.object,
      api,
      rule,
      topic,
      doesMore: false,
      isGenerated: true,
    }
  )
}
