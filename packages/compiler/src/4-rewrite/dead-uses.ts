// React Router, Next.js and similar frameworks cut server code out of a module, and with it the imports that only that code
// used. If a removed log was the only use, they would keep the import, and its secrets would reach the browser. So a
// use stays where the log was, in code that every bundler drops:
//
//   function loader() { log.debug(db) }   →   function loader() { if (false) [log, db]; }
//
// Not `false && [db]`: esbuild folds that while it strips types, before the framework sees it.
import type { File } from '../2-analyze/file.js'
import { closest, contains, isClass, isFunction, type Name, type Node, parentOf } from '../2-analyze/syntax/nodes.js'
import { declarerOf, isDeclaredExported } from '../2-analyze/syntax/roles.js'
import type { Binding } from '../2-analyze/syntax/scopes.js'
import { undeclaredInTemplate } from '../2-analyze/terms/frameworks.js'
import type { Editor } from './editor.js'
import type { LostNames } from './lost-names.js'
import type { WriteContext } from './write.js'

/** `edited` holds the sites and branches that lost code; `declarations` those that went with them, whole or in part. */
export function keepDeadUses(
  context: WriteContext,
  file: File,
  edited: Node[],
  declarations: Set<Node>,
  lostNames: LostNames,
  mayMeetEsbuild: boolean,
): void {
  const { editor } = context
  const lostReads = lostReadsFinder(context, file, declarations, lostNames)
  const usedIn = new Map<Binding, Set<Node>>()
  const namesAt = new Map<Node, string>()
  const found: Name[] = []

  /** What the dead use has to name for this read, if anything. */
  const nameFor = (read: Name, root: Node): string | undefined => {
    const inTemplate = undeclaredInTemplate(parentOf(read), file.terms)
    if (inTemplate) return inTemplate
    const binding = file.scopes.bindingOf(read)!
    // Without a use there would be no auto-import, and the effects of its module would be lost.
    const mayBeImported = !binding.scope && file.terms.variables.mayBeAutoImported(binding.name)
    if (!mayBeImported && !canBeCut(binding, root, context)) return undefined
    let units = usedIn.get(binding)
    if (!units) usedIn.set(binding, (units = unitsThatUse(binding, editor)))
    const unit = unitOf(root)
    if (units.has(unit)) return undefined
    units.add(unit)
    found.push(read)
    return binding.name
  }
  const noteLostReads = (root: Node): void => {
    const goesWithOuter = declarations.size > 0 && closest(root, node => declarations.has(node))
    const place = goesWithOuter ? undefined : placeFor(root, context)
    if (!place) return
    lostReads(root).forEach(read => {
      const name = nameFor(read, root)
      if (name) namesAt.set(place, namesAt.has(place) ? `${namesAt.get(place)}, ${name}` : name)
    })
  }

  edited.forEach(noteLostReads)
  for (const node of declarations) if (closest(node, isFunction)) noteLostReads(node)
  for (const read of found) editor.retain(read)
  namesAt.forEach((names, place) => addUse(context, place, names, file.isTypeScript && mayMeetEsbuild))
}

/**
 * In TypeScript, esbuild turns an import that only `if (false)` uses into a bare one, which no framework cuts. It does
 * not see through `0 > 1`. Nor does Turbopack, which would then ship the code, so `0 > 1` is only for esbuild.
 */
const never = (isForEsbuild: boolean): string => (isForEsbuild ? '0 > 1' : 'false')

export const deadUseOf = (names: string, isForEsbuild: boolean): string => `if (${never(isForEsbuild)}) [${names}]; `

const unitsThatUse = ({ reads }: Binding, editor: Editor): Set<Node> =>
  new Set(reads.filter(read => !editor.isDropped(read)).map(unitOf))

/** The part of a module that a framework keeps or cuts as a whole: a function, or else a statement at the top. */
const unitOf = (node: Node): Node =>
  closest(node, ancestor => isFunction(ancestor) || parentOf(ancestor)?.type === 'Program') ?? node

/** Finds the reads that a piece of code has lost, also those in the declarations that went with it. */
function lostReadsFinder(
  { editor }: WriteContext,
  { scopes }: File,
  declarations: Set<Node>,
  lostNames: LostNames,
): (root: Node) => Name[] {
  const byPrivateName = new Map<string, Node[]>()
  for (const declaration of declarations) {
    const name = privateNameOf(declaration)
    if (name) byPrivateName.set(name, [...(byPrivateName.get(name) ?? []), declaration])
  }
  const isLostRead = (name: Name): boolean => {
    if (name.type === 'PrivateIdentifier') return false
    const declared = scopes.bindingOf(name)!.declarations[0]
    return !declared || !editor.isDropped(declared)
  }
  const goneWith = (name: Name): Node[] => {
    if (name.type === 'PrivateIdentifier') return byPrivateName.get(name.name) ?? []
    const declared = scopes.bindingOf(name)!.declarations[0]
    return declared && declarations.has(declarerOf(declared)) ? [declarerOf(declared)] : []
  }
  const withDeclarations = (root: Node): Name[] => {
    const parts = new Set([root])
    for (const part of parts) for (const gone of lostNames.in(part).flatMap(goneWith)) parts.add(gone)
    return [...parts].flatMap(part => lostNames.in(part))
  }
  return root => (declarations.size > 0 ? withDeclarations(root) : lostNames.in(root)).filter(isLostRead)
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
  if (!reads.every(read => editor.isDropped(read))) return false
  const isParameter = declarerOf(declared) === scope
  return !isParameter && !contains(unitOf(root), declared)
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

function addUse({ editor, blocks }: WriteContext, place: Node, names: string, isForEsbuild: boolean): void {
  if (!isStatement(place) && !blocks.has(place))
    return editor.wrap(place, `(${never(isForEsbuild)} ? [${names}] : 0, `, ')')
  const use = deadUseOf(names, isForEsbuild)
  const isListed = /^(?:Program|BlockStatement|SwitchCase|StaticBlock|TSModuleBlock)$/.test(parentOf(place).type)
  if (isListed) editor.insert(place.start, use)
  else editor.wrap(place, `{ ${use}`, ' }')
}
