// What the place and the form of a function say about whether it prints for a logger.
import {
  type AnyFunction,
  type Call,
  calleeName,
  callOf,
  closest,
  isCall,
  isClass,
  isFunction,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'

/** The call of `write.call(…)`, `write.apply(…)` or `write.bind(…)`. */
export function borrowedCall(use: Node): Call | undefined {
  const member = memberOn(use)
  return member && /^(?:call|apply|bind)$/.test(keyOf(member) ?? '') ? callOf(member) : undefined
}

export function storedAs(value: Node): string | undefined {
  let parent = parentOf(wrapped(value))
  // A default, as in `this.write = options.write ?? (line => …)`.
  while (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression')
    parent = parentOf(wrapped(parent))
  if (parent.type === 'Property' || parent.type === 'PropertyDefinition') return keyOf(parent)
  if (parent.type === 'ExportSpecifier') return calleeText(parent.exported)
  const target =
    parent.type === 'VariableDeclarator'
      ? parent.id
      : (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') && parent.left
  return target ? calleeText(target).split('.').at(-1) : undefined
}

export function factoryOf(owner: Node): AnyFunction | undefined {
  const { type } = parentOf(wrapped(owner))
  return type === 'ReturnStatement' || type === 'ArrowFunctionExpression' ? closest(owner, isFunction) : undefined
}

/** The `sink` of `sink: tee(record => …)`; for a method that prints, also the names of its class or object. */
export function namesAround(owner: AnyFunction, prints: boolean): string[] {
  let value = wrapped(owner)
  const names: (string | undefined)[] = []
  for (let parent = parentOf(value); ; parent = parentOf((value = wrapped(parent)))) {
    if (isClass(parent)) names.push(parent.id?.name, parent.superClass ? calleeText(parent.superClass) : undefined)
    const isHolder = prints && /^(?:Property|MethodDefinition|ClassBody|ObjectExpression)$/.test(parent.type)
    const isPassed = parent.type === 'ArrayExpression' || (isCall(parent) && parent.callee.type !== 'MemberExpression')
    if (!isHolder && !isPassed) break
    names.push(storedAs(value))
  }
  return [...names, storedAs(value)].filter(name => name !== undefined)
}

/** `success` and `fail` in `request({ success, fail })` are no methods of a logger. */
export function isCallback(owner: AnyFunction, [name]: string[]): boolean {
  if (isCall(parentOf(wrapped(owner)))) return true
  const object = parentOf(parentOf(wrapped(owner)))
  if (object?.type !== 'ObjectExpression' || !/^(?:success|fail(?:ure)?)$/.test(name ?? '')) return false
  return !object.properties.some(
    each => each.type === 'Property' && /^(?:warn|info|debug|log)$/.test(keyOf(each) ?? ''),
  )
}

/** `logger[name] = text => …` makes a method for each level. */
export function isMadeInLoop(owner: AnyFunction): boolean {
  const holder = parentOf(wrapped(owner))
  if (holder.type === 'ArrayExpression')
    return holder.elements.length === 2 && holder.elements[0]?.type === 'Identifier'
  const member = holder.type === 'AssignmentExpression' ? holder.left : holder
  return (member.type === 'MemberExpression' || member.type === 'Property') && keyOf(member) === undefined
}

/** A component `Warning` or a request `api.info` gives something back. A logger's method gives nothing, or itself. */
export function givesValue(owner: AnyFunction): boolean {
  const last = owner.body?.type === 'BlockStatement' ? owner.body.body.at(-1) : undefined
  const result = last?.type === 'ReturnStatement' && last.argument ? unwrap(last.argument) : undefined
  return (
    !!result &&
    result.type !== 'ThisExpression' &&
    !(isCall(result) && /log|write|print|exit/i.test(calleeText(result.callee)))
  )
}

/** Beside its tests and its constants, it has nothing but calls. */
export const onlyCalls = ({ body }: AnyFunction): boolean =>
  body?.type !== 'BlockStatement' ||
  body.body.filter(({ type }) => type === 'ExpressionStatement').every(isCallStatement)

const isCallStatement = (node: Node): boolean => node.type === 'ExpressionStatement' && isCall(unwrap(node.expression))

export function isPublicMember(owner: AnyFunction): boolean {
  const holder = parentOf(wrapped(owner))
  if ('key' in holder)
    return holder.key.type !== 'PrivateIdentifier' && !('accessibility' in holder && holder.accessibility === 'private')
  return holder.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression'
}

/** As in `(...args) => console.log(...args)`. */
export const handsOnAll = (call: Call): boolean =>
  calleeName(call) === 'apply' || call.arguments.at(-1)?.type === 'SpreadElement'

export function onlyMakes({ body }: AnyFunction, call: Call): boolean {
  const [first, second] = body?.type === 'BlockStatement' ? body.body : [body]
  return !!first && !second && unwrap(first.type === 'ExpressionStatement' ? first.expression : first) === call
}
