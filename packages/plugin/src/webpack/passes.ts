import type { Findings } from '@logshake/compiler'
import type { Module } from 'webpack'
import { mendMap, plainMap } from '../compiled/remap.js'
import { type CompiledRequest, transformCompiled } from '../compiled/transform.js'
import { findAutoImporter } from '../core/auto-imports.js'
import { joinFindings, losesKeptCall, onlyNew } from '../core/components.js'
import { isAssetQuery, languageOf } from '../core/ids.js'
import { type Transformed, untouched } from '../core/transform.js'
import { addConfigDependencies, idOf, resultOf, type MappedCode } from './loader.js'
import { outlasting } from './resolve.js'
import { checksTypes, components, lastLoader } from './rules.js'
import { WebpackSession } from './session.js'
import type { LoaderContext, OwnBuildInfo } from './types.js'

export const fingerprintKey = 'logshake'

const buildInfoOf = (context: LoaderContext): OwnBuildInfo => context._module!.buildInfo as OwnBuildInfo

/** Every module depends on the config: one that this config skips may have logs under the next. */
function dependOnConfig(context: LoaderContext, session: WebpackSession): void {
  addConfigDependencies(context, session.configFiles)
  if (!context._compilation?.valueCacheVersions) return
  const buildInfo = buildInfoOf(context)
  ;(buildInfo.valueDependencies ??= new Map()).set(fingerprintKey, session.fingerprint)
}

function requestFor(
  context: LoaderContext,
  { resolver, platform }: WebpackSession,
  { code, map }: MappedCode,
): CompiledRequest {
  const { _compiler: compiler, _module: module } = context
  const graph = `${compiler === compiler!.root ? '' : compiler!.name} ${module!.layer ?? ''}`
  return {
    ...resolver.bundlerFor(context),
    id: idOf(context),
    code,
    inputMap: map,
    graph,
    platform,
    environment: compiler!.root.options.name,
    needsMap: context.sourceMap,
  }
}

/** Skips what it can, as far as the result will not be kept for longer than it holds. */
async function compile(
  context: LoaderContext,
  { project, resolver, skipped }: WebpackSession,
  request: CompiledRequest,
  transform: (request: CompiledRequest) => Promise<Transformed>,
): Promise<Transformed> {
  const compiler = context._compiler!
  const { watchMode, options } = compiler.root
  if (!watchMode && !options.cache)
    return (await project!.skipping.isQuiet(request)) ? untouched : transform({ ...request, isOneOff: true })
  // A child compiler runs again only if the module that started it is outdated.
  if (!skipped || compiler !== compiler.root) return transform(request)
  const outlook = await project!.skipping.outlookOf(request)
  skipped.note(context, { ...request, ...resolver.bundlerFor(outlasting(context)), inputMap: undefined }, outlook)
  return outlook?.isQuiet ? untouched : transform({ ...request, hasOutlook: !!outlook })
}

/** A copy, since the check of the output may correct it and the module is cached. */
export function findingsOf({ buildInfo }: Module): Findings[] {
  const found = (buildInfo as OwnBuildInfo | undefined)?.logshake
  return found ? [{ ...found }] : []
}

function keep(context: LoaderContext, findings: Findings | undefined): void {
  if (!findings) return
  const { sites, escapes, lookAlikes, diagnostics, labels, matchedPatterns = [] } = findings
  if ([sites, escapes, lookAlikes, diagnostics, labels, matchedPatterns].some(list => list.length > 0)) {
    buildInfoOf(context).logshake = findings
  }
}

/** Transforms a file as its author wrote it. Where that cannot be done, the last pass takes over. */
export async function firstPass(context: LoaderContext, source: MappedCode): Promise<MappedCode | undefined> {
  const session = WebpackSession.of(context)
  if (!session) return undefined
  dependOnConfig(context, session)
  const { project, rules } = session
  // unplugin gives its loader the plugin as an option.
  project?.followAutoImports(
    findAutoImporter(context.loaders.map(({ options }) => (options as { plugin?: unknown } | undefined)?.plugin)),
  )
  const isComponent = components.test(context.resourcePath)
  // vue-loader loads a component once for each block, and all must get the same text.
  if (!project || (isComponent ? rules.hasTypeChecker : context.loaders.some(checksTypes))) return undefined

  let result = untouched
  if (project.codeFilter.test(source.code)) {
    const id = isComponent ? context.resourcePath : idOf(context)
    const request = { ...requestFor(context, session, source), id }
    result = await compile(context, session, request, final => project.transform(final))
    session.resolver.addDependencies(context, result.dependencies)
    keep(context, result.findings)
  }
  if (isComponent || rules.hasLastPass) session.firstPasses.set(context._module!.identifier(), result)
  return resultOf(context, result)
}

/** Mends the source map, and transforms what the first pass could not see: a template's calls, or the whole file. */
export async function lastPass(context: LoaderContext, input: MappedCode): Promise<MappedCode | undefined> {
  const session = WebpackSession.of(context)
  // vue-loader copies the list of loaders into its requests, so this one can be in it twice.
  if (!session || context.loaders.findLastIndex(({ path }) => path === lastLoader) > context.loaderIndex) return
  const { project, firstPasses } = session
  const key = context._module!.identifier()
  const first = firstPasses.get(key)
  firstPasses.delete(key)
  if (!first) dependOnConfig(context, session)

  const ours = first?.output
  const map = ours && context.sourceMap ? plainMap(input.map) : undefined
  const mended = map && mendMap(map, code => (code === ours?.code ? ours : undefined))
  const source = mended ? { code: input.code, map: mended } : input
  const unchanged = mended && source
  const isComponent = components.test(context.resourcePath)
  if ((first && !isComponent) || isAssetQuery(context.resourceQuery.slice(1))) return unchanged
  if (!project?.codeFilter.test(source.code)) return unchanged

  // Types can still be there: webpack may be the one to strip them.
  const language = isComponent ? 'js' : languageOf(idOf(context))
  const request = { ...requestFor(context, session, source), language }
  const result = await compile(context, session, request, final => transformCompiled(project, final))
  session.resolver.addDependencies(context, result.dependencies)
  if (!result.findings) return unchanged
  const known = first?.findings
  // A template that is a module of its own holds none of the script's calls.
  const overlap = /[?&]type=template\b/.test(context.resourceQuery) ? undefined : known
  if (losesKeptCall(result.findings, overlap)) return unchanged
  keep(context, known ? joinFindings(known, onlyNew(result.findings, overlap)) : result.findings)
  return resultOf(context, result) ?? unchanged
}
