import type { Analysis } from '../2-analyze/analyze.js'
import type { File } from '../2-analyze/file.js'
import type { Node } from '../2-analyze/syntax/nodes.js'
import { pathCode } from '../2-analyze/syntax/paths.js'
import type { Api } from '../2-analyze/values/value.js'
import type { Decided } from '../3-decide/decide.js'
import type { FileToggles } from '../3-decide/toggles.js'
import { blockPlaceOf } from '../3-decide/usage.js'
import type { Plan } from '../3-decide/verdicts.js'
import { passFixedToggles } from './fixed-toggles.js'
import { keepScriptsFilled } from './component.js'
import { keepDeadUses } from './dead-uses.js'
import { makeDroppable } from './definitions.js'
import { Editor } from './editor.js'
import { finish, type Rewritten } from './finish.js'
import { guardSite } from './guard.js'
import { orphanedImports, orphanedJsx, useOfOrphans } from './imports.js'
import { LostNames } from './lost-names.js'
import { keepNamespacesFilled } from './namespaces.js'
import { annotatePure, annotateTables } from './purity.js'
import { removeDeadCode, removeSite, replaceWithValue } from './remove.js'
import { writeReplaceable } from './replaceable.js'
import { removeUnused } from './unused.js'
import { writeSite, writeTest, type WriteContext } from './write.js'

interface RewriteOptions extends Pick<WriteContext, 'placeOf'> {
  keepsUses: boolean
  mayMeetEsbuild: boolean
  mayLeaveBlanks: boolean
}

/** Absent if nothing changes. */
export function rewrite(
  file: File,
  analysis: Analysis,
  { plans, deadCode, settledReads }: Decided,
  toggles: FileToggles,
  { placeOf, keepsUses, mayMeetEsbuild, mayLeaveBlanks }: RewriteOptions,
): Rewritten | undefined {
  if (!plans.length && !analysis.factoryCalls.length && !analysis.removable.length) return undefined
  const editor = new Editor(file.code)
  const epilogue = new Set<string>()
  const edited = plans.filter(({ verdict, isUnreachable }) => verdict !== 'left' && !isUnreachable)
  const context: WriteContext = {
    code: file.code,
    editor,
    placeOf,
    isSvelte: /\.svelte(?:\.[jt]s)?$/.test(file.module.path),
    mayHoldComponents: file.mayHoldComponents,
    blocks: new Set(),
    blockPlaces: blockPlacesOf(edited),
    sharedVariable() {
      epilogue.add(`var ${editor.name('current')};`)
      return editor.name('current')
    },
  }

  for (const node of deadCode) removeDeadCode(context, node, file)
  for (const [read, truth] of settledReads) editor.replace(read, [String(truth)])
  for (const plan of edited) rewriteSite(context, plan, file)

  // Another library's code is only touched if the config removes some of its logs.
  const isOurs = (api: Api | undefined): boolean =>
    !api ||
    api.library.name === 'logshake' ||
    toggles.decisionsFor({ unknown: 'computed-method', among: 'any' }, api.logger).some(({ toggle }) => !toggle)
  const removable = analysis.removable.filter(({ api }) => isOurs(api))
  const changed = [...deadCode, ...settledReads.keys(), ...edited.map(({ site }) => site.node)]
  const lostNames = new LostNames(editor)
  const { removed, emptied } = removeUnused(context, file, analysis, changed, removable, lostNames)
  if (keepsUses && (file.tree.isModule || file.isComponent || file.terms.followsAutoImports))
    keepDeadUses(context, file, changed, new Set([...removed, ...emptied]), lostNames, mayMeetEsbuild)
  // Find the unused imports now: the edits below move names without marking them as still used.
  const orphans = file.isTypeScript ? [...orphanedImports(context, file, analysis), ...orphanedJsx(context, file)] : []
  if (orphans.length) epilogue.add(useOfOrphans(orphans))

  if (file.tree.isModule && !file.isComponent) {
    if (deadCode.length || edited.some(({ verdict }) => verdict === 'removed')) annotateTables(context, file)
    for (const definition of removable) {
      if (!editor.isDropped(definition.value) && !emptied.has(definition.node))
        makeDroppable(context, definition, file, analysis, removed)
    }
  }
  for (const factoryCall of analysis.factoryCalls) {
    if (analysis.pureCalls.has(factoryCall.call) && isOurs(factoryCall.made))
      annotatePure(context, factoryCall.call, analysis)
    passFixedToggles(context, factoryCall, toggles)
  }

  if (!editor.hasEdits) return undefined
  keepScriptsFilled(editor, file)
  keepNamespacesFilled(editor, file)
  return finish(editor, [...epilogue], file.end, mayLeaveBlanks)
}

/** Only the sites that are written out ask for these. */
function blockPlacesOf(edited: Plan[]): Set<Node> {
  const isAnyWritten = edited.some(({ verdict }) => verdict !== 'removed')
  return new Set(isAnyWritten ? edited.flatMap(({ site }) => blockPlaceOf(site.node)?.node ?? []) : [])
}

function rewriteSite(context: WriteContext, plan: Plan, file: File): void {
  const { site, verdict } = plan
  if (site.rule.isTest && verdict !== 'guarded')
    return replaceWithValue(context, plan, verdict === 'inlined' ? 'true' : 'false')
  if (verdict === 'removed') return removeSite(context, plan, file)
  if (site.rule.writesFrom === undefined) return plan.guard ? guardSite(context, plan) : undefined
  if (site.api.slots) return writeReplaceable(context, plan)
  if (site.rule.isTest) writeTest(context, plan)
  else writeSite(context, plan)
  const logger = site.receiver ?? site.callee
  if (pathCode(logger)) context.editor.retain(logger)
}
