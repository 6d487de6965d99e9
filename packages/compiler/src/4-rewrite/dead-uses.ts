// React Router, Next.js and similar frameworks cut server code out of a module, and with it the imports that only that code
// used. If a removed log was the only use, they would keep the import, and its secrets would reach the browser. So a
// use stays where the log was, in code that every bundler drops:
//
//   function loader() { log.debug(db) }   →   function loader() { if (false) [log, db]; }
//
// Not `false && [db]`: esbuild folds that while it strips types, before the framework sees it.
import type { File } from '../2-analyze/file.js'
import { closest, contains, isClass, isFunction, type Name, type Node, parentOf } from '../2-analyze/syntax/nodes.js'
import { declarerOf, isDeclaredExported, isVariable } from '../2-analyze/syntax/roles.js'
import type { Binding } from '../2-analyze/syntax/scopes.js'
import { visit } from '../2-analyze/syntax/visit.js'
import { undeclaredInTemplate } from '../2-analyze/terms/frameworks.js'
import type { WriteContext } from './write.js'

/** `edited` holds the sites and branches that lost code; `declarations` those that went with them, whole or in part. */
export function keepDeadUses(
  context: WriteContext,
  file: File,
  edited: Node[],
  declarations: Set<Node>,
  mayMeetEsbuild: boolean,
): void {
  const { editor } = context
  const lostReads = lostReadsFinder(context, file, declarations)
  const usedIn = new Map<Binding, Set<Node>>()
  const namesAt = new Map<Node, string[]>()
  const found: Name[] = []

  for (const root of [...edited, ...[...declarations].filter(node => closest(node, isFunction))]) {
    const place = closest(root, node => declarations.has(node)) ? undefined : placeFor(root, context)
    if (!place) continue
    const unit = unitOf(root)
    for (const read of lostReads(root)) {
      const inTemplate = undeclaredInTemplate(parentOf(read), file.terms)
      if (inTemplate) {
        namesAt.set(place, [...(namesAt.get(place) ?? []), inTemplate])
        continue
      }
      const binding = file.scopes.bindingOf(read)!
      if (!usedIn.has(binding))
        usedIn.set(binding, new Set(binding.reads.filter(other => !editor.isDropped(other)).map(unitOf)))
      const units = usedIn.get(binding)!
      // Without a use there would be no auto-import, and the effects of its module would be lost.
      const mayBeImported = !binding.scope && file.terms.variables.mayBeAutoImported(binding.name)
      if (units.has(unit) || !(mayBeImported || canBeCut(binding, root, context))) continue
      units.add(unit)
      namesAt.set(place, [...(namesAt.get(place) ?? []), binding.name])
      found.push(read)
    }
  }
  for (const read of found) editor.retain(read)
  // In TypeScript, esbuild turns an import that only `if (false)` uses into a bare one, which no framework cuts. It
  // does not see through `0 > 1`. Nor does Turbopack, which would then ship the code, so `0 > 1` is only for esbuild.
  const never = file.isTypeScript && mayMeetEsbuild ? '0 > 1' : 'false'
  for (const [place, names] of namesAt) addUse(context, place, never, `[${names.join(', ')}]`)
}

/** The part of a module that a framework keeps or cuts as a whole: a function, or else a statement at the top. */
const unitOf = (node: Node): Node =>
  closest(node, ancestor => isFunction(ancestor) || parentOf(ancestor)?.type === 'Program') ?? node

/** Finds the reads that a piece of code has lost, also those in the declarations that went with it. */
function lostReadsFinder({ editor }: WriteContext, { scopes }: File, declarations: Set<Node>): (root: Node) => Name[] {
  const byPrivateName = new Map<string, Node[]>()
  for (const declaration of declarations) {
    const name = privateNameOf(declaration)
    if (name) byPrivateName.set(name, [...(byPrivateName.get(name) ?? []), declaration])
  }
  return root => {
    const reads: Name[] = []
    const parts = new Set([root])
    for (const part of parts) {
      visit(part, node => {
        if (!editor.isDropped(node)) return
        if (node.type === 'PrivateIdentifier') byPrivateName.get(node.name)?.forEach(member => parts.add(member))
        if ((node.type !== 'Identifier' && node.type !== 'JSXIdentifier') || !isVariable(node)) return
        const [declared] = scopes.bindingOf(node)!.declarations
        if (declared && declarations.has(declarerOf(declared))) parts.add(declarerOf(declared))
        if (!declared || !editor.isDropped(declared)) reads.push(node)
      })
    }
    return reads
  }
}

/** The `x` of the member `#x`, or of the statement `this.#x = …`. */
function privateNameOf(node: Node): string | undefined {
  const assignment = node.type === 'ExpressionStatement' && node.expression
  const target = assignment && assignment.type === 'AssignmentExpression' ? assignment.left : node
  const key = 'key' in target ? target.key : 'property' in target ? target.property : undefined
  return key?.type === 'PrivateIdentifier' ? key.name : undefined
}

/** Whether a later tool can treat the variable differently once this use is gone. */
function canBeCut(
  { name, scope, declarations, reads }: Binding,
  root: Node,
  { editor, isSvelte }: WriteContext,
): boolean {
  // Svelte subscribes to `store` wherever it sees `$store`. A rune looks the same, but can only be called.
  if (!scope) return isSvelte && /^\$(?!(?:\$|state|derived|effect|props|bindable|inspect|host)\b)./.test(name)
  const declared = declarations[0]!
  // In a component, an export is a property.
  if (scope.type === 'Program') return isSvelte || !isDeclaredExported(declared)
  // A local variable can be cut with the inner function that alone used it.
  const isParameter = declarerOf(declared) === scope
  return !isParameter && !contains(unitOf(root), declared) && reads.every(read => editor.isDropped(read))
}

const isStatement = (node: Node): boolean =>
  node.type.endsWith('Statement') ||
  (node.type === 'FunctionDeclaration' && !parentOf(node).type.startsWith('Export')) ||
  (node.type === 'VariableDeclaration' && /^(?:BlockStatement|SwitchCase)$/.test(parentOf(node).type))

/**
 * The statement or expression to put the use in front of. A statement where that can be, because React Compiler gives
 * up on a `?:` inside a `try`.
 */
function placeFor(root: Node, { blocks, editor }: WriteContext): Node | undefined {
  for (let node = root; ; node = parentOf(node)) {
    const parent = parentOf(node)
    if (blocks.has(node)) return node
    // A branch that can never run. A use inside it would be as good as none.
    if (node === root && isStatement(node) && parent.type === 'IfStatement') continue
    if (isStatement(node) && parent.type !== 'LabeledStatement') {
      // The `return` of a thunk goes when the thunk is unwrapped.
      return node.type === 'ReturnStatement' && editor.isDropped(node) ? node.argument! : node
    }
    if (parent.type === 'LabeledStatement' && parent.label.name === '$') {
      // Braces would keep Svelte's `$: total = …` from declaring `total`.
      const declares = node.type === 'ExpressionStatement' && /^(?:Assign|Paren)/.test(node.expression.type)
      if (!declares) return node
    } else if (parent.type === 'ArrowFunctionExpression' && parent.body === node) return node
    else if (!isFunction(parent) && !isClass(parent) && parent.type !== 'Program') continue
    return /Declarat|Definition/.test(root.type) ? undefined : root
  }
}

function addUse({ editor, blocks }: WriteContext, place: Node, never: string, list: string): void {
  if (!isStatement(place) && !blocks.has(place)) return editor.wrap(place, `(${never} ? ${list} : 0, `, ')')
  const use = `if (${never}) ${list}; `
  const isListed = /^(?:Program|BlockStatement|SwitchCase|StaticBlock|TSModuleBlock)$/.test(parentOf(place).type)
  if (isListed) editor.insert(place.start, use)
  else editor.wrap(place, `{ ${use}`, ' }')
}
