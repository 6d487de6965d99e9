// The places in which the compiler does not lose sight of a value.
import type { File } from '../file.js'
import {
  calleeName,
  callOf,
  closest,
  isFunction,
  keyOf,
  memberOn,
  type Node,
  parentOf,
  unwrap,
  wrapped,
} from '../syntax/nodes.js'
import { isDeadUse } from '../syntax/dead-uses.js'
import { callbackOf } from '../syntax/promises.js'
import { isInteropCall } from '../terms/builder.js'
import { isStaticMethod, ownerOf } from '../terms/classes.js'
import { isDependencyList, isUseMemo } from '../terms/frameworks.js'
import { soleResultOf } from '../terms/functions.js'
import { isSealed } from '../terms/objects.js'

const maxSteps = 400

/** The whole of `a.b().c` from its `a`. */
export function endOfChain(node: Node): Node {
  if (node.type === 'ImportExpression') {
    if (parentOf(wrapped(node)).type !== 'AwaitExpression') return node
    node = parentOf(wrapped(node))
  }
  for (let next = memberOn(node) ?? callOf(node); next; next = memberOn(node) ?? callOf(node)) node = next
  return node
}

/** Whether the compiler knows what becomes of the value here. */
export function isFollowed(expression: Node, file: File, steps = 0): boolean {
  if (steps > maxSteps) return false
  const { terms } = file
  const node = wrapped(expression)
  const parent = parentOf(node)
  const goesOn = (outer: Node): boolean => endOfChain(outer) !== outer || isFollowed(outer, file, steps + 1)
  const isResultOf = (owner: Node | undefined): boolean => {
    if (!owner || !isFunction(owner) || soleResultOf(owner) !== node) return false
    // What a getter gives is never followed.
    const holder = parentOf(owner)
    if (holder.type === 'Property' && holder.kind === 'get') return false
    if (owner.type === 'FunctionDeclaration' || isStaticMethod(holder)) return true
    return goesOn(owner) || isExportGetter(owner, file)
  }
  if (expression.type === 'ImportExpression') {
    // Nobody awaits this import here, so its module goes into a promise.
    const callback = callbackOf(expression)
    if (!callback) return parent.type === 'ExpressionStatement'
    return !callback.params[0] || isFollowedTarget(callback.params[0], file)
  }
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'SwitchStatement':
    case 'SwitchCase':
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
    case 'TSImportEqualsDeclaration':
    case 'TSQualifiedName':
      return true
    case 'AssignmentPattern':
      return isFollowedTarget(parent.left, file)
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return keyOf(parent) !== undefined
    case 'TemplateLiteral':
      return parentOf(parent).type !== 'TaggedTemplateExpression'
    case 'ArrayExpression': {
      if (isDependencyList(parent, terms)) return true
      const holder = parentOf(parent)
      if (holder.type === 'VariableDeclarator' && holder.id.type === 'ArrayPattern')
        return parent.elements.every(item => item?.type !== 'SpreadElement') && goesOn(parent)
      return isDeadUse(parent)
    }
    case 'VariableDeclarator':
      return isFollowedTarget(parent.id, file)
    case 'AssignmentExpression':
      return isFollowedTarget(unwrap(parent.left), file) && goesOn(parent)
    case 'ConditionalExpression':
      return parent.test === node || goesOn(parent)
    case 'LogicalExpression':
      return (parent.operator === '&&' && parent.left === node) || goesOn(parent)
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || goesOn(parent)
    case 'Property':
      return (
        parentOf(parent).type === 'ObjectExpression' && isSealed(parentOf(parent), terms) && goesOn(parentOf(parent))
      )
    case 'ArrowFunctionExpression':
      return isResultOf(parent)
    case 'ReturnStatement':
      return isResultOf(closest(parent, isFunction))
    case 'CallExpression': {
      // The call's result is checked for escapes separately.
      const passesOn = isUseMemo(parent, terms) || terms.isStaticCall(parent as Node, 'Object', 'assign')
      const isTransparent =
        isInteropCall(parent) || terms.of(parent) === terms.of(node) || (passesOn && parent.arguments[0] === node)
      return isTransparent || parent.arguments.some(arg => terms.isOwnExports(arg))
    }
    default:
      return false
  }
}

function isFollowedTarget(target: Node, file: File): boolean {
  const { terms, scopes } = file
  if (terms.isOwnExports(target)) return true
  if (target.type === 'Identifier') return scopes.bindingOf(target)?.scope !== undefined
  if (target.type === 'AssignmentPattern') return isFollowedTarget(target.left, file)
  if (target.type === 'ArrayPattern') return target.elements.every(each => !each || isFollowedTarget(each, file))
  if (target.type === 'ObjectPattern') {
    return target.properties.every(
      each => each.type === 'Property' && keyOf(each) !== undefined && isFollowedTarget(each.value, file),
    )
  }
  if (target.type !== 'MemberExpression' || keyOf(target) === undefined) return false
  const object = unwrap(target.object)
  return terms.isOwnExports(object) || (object.type === 'ThisExpression' && ownerOf(object) !== undefined)
}

/** The getters with which compiled CommonJS exports its names. */
function isExportGetter(getter: Node, { tree }: File): boolean {
  const property = parentOf(getter)
  const call = property.type === 'Property' && parentOf(parentOf(property))
  return (
    !tree.isModule &&
    !!call &&
    call.type === 'CallExpression' &&
    /^(?:_+export\d*|defineProperty)$/.test(calleeName(call) ?? '')
  )
}
