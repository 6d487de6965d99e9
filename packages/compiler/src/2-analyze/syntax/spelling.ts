// What the names and the arguments of a call say about it, where nothing can be proved.
import { type LevelName, levelNames } from '@logshake/runtime/internal/levels'
import { initOf } from './built-ins.js'
import {
  type Call,
  calleeName,
  calleeOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  stringOf,
  unwrap,
} from './nodes.js'
import type { Scopes } from './scopes.js'

const maxSteps = 8

/** `#dbLogger2` gives `db` and `logger`. */
export const wordsIn = (name: string | undefined): string[] =>
  (name?.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map(word => word.toLowerCase())

export const isLogWord = (word: string | undefined): boolean => word === 'log' || word === 'logger'

const levelOfWord = (word: string | undefined): LevelName | undefined =>
  word === 'warning' ? 'warn' : levelNames.find(level => level === word)

const anyLevel = new RegExp(levelNames.join('|'), 'i')

/** The level of `debug`, `_debug` and `logDebug`; not of `setDebug`. */
export function levelOfFunction(name: string | undefined): LevelName | undefined {
  if (!name || !anyLevel.test(name)) return undefined
  const [word, ...others] = wordsIn(name).filter(each => !isLogWord(each))
  return others.length ? undefined : levelOfWord(word)
}

/** A logger's `verbosePii` writes too. Its `debugEnabled` and `traceStart` do something else. */
function levelOfMethod(name: string | undefined): LevelName | undefined {
  const [first, ...rest] = wordsIn(name)
  const isVariant = rest.every(word => /^(?:pii|once|f|sync|json|object|message|msg|with|context|meta)$/.test(word))
  return isVariant ? levelOfWord(first) : levelOfFunction(name)
}

/** The name that a value goes by: `logger` for `this.logger`, `logger_1.default` and `logger.child(…)`. */
export function nameOfValue(expression: Node, scopes: Scopes): string | undefined {
  let node: Node | undefined = expression
  for (let step = 0; node && step < maxSteps; step++) {
    node = unwrap(node)
    if (node.type === 'LogicalExpression') node = node.left
    else if (isCall(node)) node = calleeOf(node)
    else if (node.type === 'MemberExpression') {
      if (!/^(?:default|child|current|value)$/.test(keyOf(node) ?? '')) return keyOf(node)
      node = node.object
    } else if (node.type !== 'Identifier') return undefined
    else if (!/^_[a-z\d]{1,2}$|^_\w+\$/.test(node.name)) return node.name
    else {
      // Compilers write `this.logger?.debug()` as `(_a = this.logger) === null ? void 0 : _a.debug()`.
      const { start } = node
      const write: Node | undefined = scopes.bindingOf(node)?.writes.findLast(name => name.start < start)
      const assignment: Node | undefined = write && parentOf(write)
      node = assignment?.type === 'AssignmentExpression' ? assignment.right : undefined
    }
  }
  return undefined
}

export const isNamedAsLogger = (node: Node, scopes: Scopes): boolean =>
  isLogWord(wordsIn(nameOfValue(node, scopes)).at(-1))

/** A string, a template, or a sum or choice that holds one. */
export function isText(expression: Node, depth = 0): boolean {
  const node = unwrap(expression)
  const any = (...parts: Node[]): boolean => depth < 50 && parts.some(part => isText(part, depth + 1))
  if (node.type === 'BinaryExpression') return node.operator === '+' && any(node.right, node.left)
  if (node.type === 'ConditionalExpression') return any(node.consequent, node.alternate)
  // Babel's templates.
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && keyOf(node.callee) === 'concat')
    return any(node.callee.object)
  return node.type === 'TemplateLiteral' || stringOf(node) !== undefined
}

/** Not a switch, as in `orm.debug(true)`, nor work to run, as in `tracer.trace('charge', () => pay())`. */
export function looksLikeMessage({ arguments: args }: Call, scopes: Scopes): boolean {
  const [first, ...rest] = args.map(unwrap)
  if (!first) return false
  if (isFunction(first) && first.async) return false
  if (!rest.length) return !isSwitch(first)
  return !rest.some(isFunction) && !isCallback(rest.at(-1)!, scopes)
}

function isSwitch(node: Node): boolean {
  if (node.type === 'Literal') return typeof node.value !== 'string'
  if (node.type === 'BinaryExpression') return /^[=!]==?$/.test(node.operator)
  return node.type === 'UnaryExpression' && node.operator === '!'
}

function isCallback(node: Node, scopes: Scopes): boolean {
  if (node.type !== 'Identifier') return isCall(node) && calleeName(node) === 'bind'
  if (/^(?:cb|fn|done|next|work|resolve)$|callback$/i.test(node.name)) return true
  const [declared] = scopes.bindingOf(node)?.declarations ?? []
  const value = declared && (initOf(declared) ?? parentOf(declared))
  return !!value && isFunction(value) && !value.params.includes(declared as never)
}

/** The level of a call that can hardly be anything but a log. Whether its value is used is another question. */
export function spelledLevel(call: Call, scopes: Scopes): LevelName | undefined {
  if (call.type !== 'CallExpression') return undefined
  const callee = calleeOf(call)
  const name = calleeName(call)
  const receiver = callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined
  const level =
    receiver && isNamedAsLogger(receiver, scopes) ? levelOfMethod(name) : levelByName(call, receiver, scopes)
  return level && looksLikeMessage(call, scopes) ? level : undefined
}

function levelByName(call: Call, receiver: Node | undefined, scopes: Scopes): LevelName | undefined {
  const name = calleeName(call)
  // `debug.log(…)`
  if (receiver && name === 'log' && levelOfFunction(nameOfValue(receiver, scopes)) === 'debug') return 'debug'
  const level = levelOfFunction(name)
  if (wordsIn(name).some(isLogWord)) return level
  // A parser's `this.error('…')` throws, and a ray tracer's `trace(ray)` has no text.
  const isOwn =
    !receiver ||
    receiver.type === 'ThisExpression' ||
    /^(?:self|that|_this\d*)$/.test(nameOfValue(receiver, scopes) ?? '')
  const isLow = level !== undefined && levelNames.indexOf(level) >= levelNames.indexOf('debug')
  return isOwn && isLow && call.arguments.some(arg => isText(arg)) ? level : undefined
}
