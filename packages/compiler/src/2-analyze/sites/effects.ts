import type { File } from '../file.js'
import {
  type Call,
  calleeName,
  calleeOf,
  callOf,
  closest,
  contains,
  isCall,
  isFunction,
  keyOf,
  type Name,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { isHarmlessCall } from '../syntax/harmless-calls.js'
import { pathCode } from '../syntax/paths.js'
import type { Scopes } from '../syntax/scopes.js'
import { visit } from '../syntax/visit.js'
import { initOf, isFresh, mutatedBy } from '../syntax/built-ins.js'
import { soleResultOf } from '../terms/functions.js'
import { mayReadSignal, readsOwnSignal } from './signals.js'
import type { LogSite } from './site.js'
import type { LoggerUses } from './logger-uses.js'
import { isSvelteWrite } from './svelte.js'
import { isInExportedFunction, type Tracking } from './tracking.js'

/** An expression that is evaluated before a site writes: an argument, or a part of the callee. */
export interface Input {
  node: Node
  isArgument: boolean
  /** Its first part that plainly changes something, as `n++` or `await x` does. */
  effect: Node | undefined
  /** The sites inside it. One that is kept counts as an effect. */
  innerSites: LogSite[]
  plainCalls: Call[]
  /** It does more than read a value. */
  works: boolean
  /** It may read a signal, in a place where that subscribes an effect. */
  subscribes?: boolean
}

/** Finds what the arguments and the callee of each site do. */
export function inputsOfSites(
  file: File,
  loggerUses: LoggerUses,
  tracking: Tracking,
  keepCalls: boolean,
): Map<LogSite, Input[]> {
  const { scopes } = file
  const siteAt = new Map<Node, LogSite>()
  for (const site of loggerUses.sites) siteAt.set(site.node, site)

  const inspect = (root: Node, isArgument: boolean): Input => {
    const input: Input = { node: root, isArgument, effect: undefined, innerSites: [], plainCalls: [], works: false }
    // A thunk.
    if (isFunction(root)) return input
    visit(root, node => {
      const site = siteAt.get(node)
      if (site) input.innerSites.push(site)
      if (site || (isFunction(node) && !mayRunAtOnce(node, root))) return false
      input.works ||= doesWork(node)
      const isUnchecked =
        keepCalls &&
        (node.type === 'TaggedTemplateExpression' ||
          (isCall(node) && !loggerUses.pureCalls.has(node) && !isHarmlessCall(node, file)))
      if (isUnchecked || loggerUses.effectCalls.has(node) || isEvidentEffect(node, root, scopes)) input.effect ??= node
      else if (isCall(node)) input.plainCalls.push(node)
      return true
    })
    return input
  }

  const inputsOfCallee = (callee: Node): Input[] => {
    const inputs: Input[] = []
    for (let node = unwrap(callee); !pathCode(node) && node.type !== 'Super' && !loggerUses.pureImports.has(node);) {
      if (node.type === 'MemberExpression') {
        if (keyOf(node) === undefined) inputs.unshift(inspect(node.property, false))
        node = unwrap(node.object)
      } else if (isCall(node) && loggerUses.pureCalls.has(node)) {
        inputs.unshift(...node.arguments.map(arg => inspect(arg, false)))
        node = calleeOf(node)
      } else {
        // In `connect().log.debug(…)`, `connect()` is the program's own work and has to stay.
        const site = siteAt.get(node)
        inputs.unshift({
          node,
          isArgument: false,
          effect: site ? undefined : node,
          innerSites: site ? [site] : [],
          plainCalls: [],
          works: true,
        })
        break
      }
    }
    return inputs
  }

  const inputsOfArguments = ({ call, node, rule }: LogSite): Input[] => {
    const args = node.type === 'TaggedTemplateExpression' ? node.quasi.expressions : (call?.arguments ?? [])
    const inputs = args.map(arg => inspect(arg, true))
    if (rule.isTest || args.every(isFunction)) return inputs
    // An exported function can run in another module's effect.
    const reads = tracking.covers(node) ? mayReadSignal : isInExportedFunction(node, file) ? readsOwnSignal : undefined
    if (reads) for (const input of inputs.slice(rule.writesFrom)) input.subscribes = reads(input.node, file)
    return inputs
  }

  const inputs = new Map<LogSite, Input[]>()
  for (const site of loggerUses.sites) {
    const ofCallee = pathCode(site.callee) ? undefined : inputsOfCallee(site.callee)
    inputs.set(site, ofCallee ? ofCallee.concat(inputsOfArguments(site)) : inputsOfArguments(site))
  }
  return inputs
}

/** A callback, or a function that is called where it stands. A thunk is neither. */
function mayRunAtOnce(node: Node, root: Node): boolean {
  const outer = wrapped(node)
  const parent = parentOf(outer)
  if (outer === root) return false
  // A function that a callback defines for itself is there to be called.
  if (closest(node, ancestor => isFunction(ancestor) || ancestor === root) !== root) return true
  const borrowed = parent.type === 'MemberExpression' && callOf(parent)
  return isCall(parent) || !!borrowed
}

function doesWork(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return node.expressions.length > 0
  if (node.type === 'BinaryExpression') return node.operator === '+'
  return (
    isCall(node) ||
    ['TaggedTemplateExpression', 'SpreadElement', 'ObjectExpression', 'ArrayExpression'].includes(node.type)
  )
}

function isEvidentEffect(node: Node, root: Node, scopes: Scopes): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
      return isVisibleOutside(node.left, root, scopes)
    case 'UpdateExpression':
      return isVisibleOutside(node.argument, root, scopes)
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type !== 'VariableDeclaration' && isVisibleOutside(node.left, root, scopes)
    case 'UnaryExpression':
      return node.operator === 'delete' && isVisibleOutside(node.argument, root, scopes)
    case 'AwaitExpression':
    case 'YieldExpression': {
      const owner = closest(node, isFunction)
      return !owner || !contains(root, owner)
    }
    case 'ImportExpression':
      return true
    case 'CallExpression': {
      if (
        node.callee.type === 'Super' ||
        scopes.isGlobal(node.callee, 'eval') ||
        scopes.isGlobal(node.callee, 'require')
      )
        return true
      if (isSvelteWrite(node, scopes) || isEagerGlob(node)) return true
      const changed = mutatedBy(node, scopes)
      return !!changed && !isFresh(changed, scopes) && !isOwnFresh(changed, root, scopes)
    }
    default:
      return false
  }
}

/** `import.meta.glob('./*.js', { eager: true })`, which stands for static imports. */
function isEagerGlob({ callee, arguments: [, options] }: Call): boolean {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'MetaProperty' || keyOf(callee) !== 'glob')
    return false
  const object = options && unwrap(options)
  const properties = object?.type === 'ObjectExpression' ? object.properties : []
  return properties.some(
    each =>
      each.type === 'Property' && keyOf(each) === 'eager' && !(each.value.type === 'Literal' && !each.value.value),
  )
}

/** False for a variable of a callback inside the argument, and for a member of what that callback has just made. */
function isVisibleOutside(target: Node, root: Node, scopes: Scopes): boolean {
  const node = unwrap(target)
  if (node.type === 'MemberExpression') return !isOwnFresh(node.object, root, scopes)
  const scope = node.type === 'Identifier' && scopes.bindingOf(node)?.scope
  return !scope || scope.type === 'Program' || !contains(root, scope)
}

function isOwnFresh(expression: Node, root: Node, scopes: Scopes): boolean {
  const node = unwrap(expression)
  const binding = node.type === 'Identifier' ? scopes.bindingOf(node) : undefined
  if (binding?.declarations.length !== 1 || binding.writes.length || !contains(root, binding.declarations[0]!))
    return false
  const init = initOf(binding.declarations[0]!) ?? startOfReduce(binding.declarations[0]!, scopes)
  return !!init && isFresh(init, scopes)
}

/** The `{}` of `list.reduce((all, item) => { …; return all }, {})`, given the parameter `all`. */
function startOfReduce(parameter: Name, scopes: Scopes): Node | undefined {
  const callback = parentOf(parameter)
  const call = parentOf(callback)
  if (!isFunction(callback) || callback.params[0] !== parameter || !isCall(call)) return undefined
  const result = soleResultOf(callback)
  const staysSame = result?.type === 'Identifier' && scopes.bindingOf(result) === scopes.bindingOf(parameter)
  return staysSame && calleeName(call) === 'reduce' ? call.arguments[1] : undefined
}
