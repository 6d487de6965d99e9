import type { Language, Platform } from '@logshake/compiler'
import { transformCompiled } from '../compiled/transform.js'
import type { Options } from '../config/options.js'
import { type ConfigFiles, configFilesAfter, configFilesOf } from '../watch/config-files.js'
import { isAssetQuery, languageOf } from '../core/ids.js'
import { probePlatform } from '../core/platform.js'
import { openProject, type Project } from '../core/project.js'
import { stampOf } from '../watch/stamp.js'
import { addConfigDependencies, idOf, modeOf, resultOf, type MappedCode } from './loader.js'
import { toError } from './messages.js'
import { platformOf } from './platform.js'
import { WebpackResolver } from './resolve.js'
import type { LoaderContext } from './types.js'

interface Opened {
  project: Project | undefined
  failure: unknown
  files: ConfigFiles
  stamp: string
  resolver: WebpackResolver
}

type Projects = Map<string, Promise<Opened>>

const byCompilation = new WeakMap<object, Projects>()
/** Turbopack and thread-loader do not say when a build starts, and keep their processes for many. */
const byProcess: Projects = new Map()

const stampOfAll = ({ present, missing }: ConfigFiles): string => [...present, ...missing].map(stampOf).join()

async function open(options: Options, context: LoaderContext, before?: ConfigFiles): Promise<Opened> {
  const root = context.rootContext
  try {
    const project = await openProject(options, { root, mode: modeOf(context.mode) })
    const files = configFilesOf(options, root, project.configFiles)
    return { project, failure: undefined, files, stamp: stampOfAll(files), resolver: new WebpackResolver() }
  } catch (failure) {
    const files = configFilesAfter(failure, root, before)
    return { project: undefined, failure, files, stamp: stampOfAll(files), resolver: new WebpackResolver() }
  }
}

async function openedFor(context: LoaderContext, compilation: object | undefined): Promise<Opened> {
  const projects = compilation ? (byCompilation.get(compilation) ?? new Map()) : byProcess
  if (compilation) byCompilation.set(compilation, projects)
  const options = context.getOptions() as Options
  const key = JSON.stringify([context.rootContext, context.mode, options], (_, value: unknown) =>
    value instanceof RegExp ? [String(value)] : value,
  )
  const known: Promise<Opened> | undefined = projects.get(key)
  const before = known && (await known)
  if (before && (compilation || before.stamp === stampOfAll(before.files))) return before
  if (projects.get(key) === known) projects.set(key, open(options, context, before?.files))
  return projects.get(key)
}

/** Behind other loaders, a file of any kind may have become JavaScript. */
function languageFor(context: LoaderContext, code: string): Language | undefined {
  const language = languageOf(idOf(context))
  if (context.loaderIndex === context.loaders.length - 1 || isAssetQuery(context.resourceQuery.slice(1)))
    return language
  return language === undefined || (language === 'component' && !/^\s*[<{]/.test(code)) ? 'js' : language
}

/** Turbopack and thread-loader show no options, but they resolve. */
function platformFor(context: LoaderContext): Platform | Promise<Platform> {
  const compiler = context._compiler
  return compiler?.options?.externalsPresets
    ? platformOf(compiler)
    : probePlatform(new WebpackResolver().bundlerFor(context).resolve)
}

/** The loader without the plugin: it finds the config, and reports each file's diagnostics itself. */
export async function transformAlone(
  context: LoaderContext,
  { code, map }: MappedCode,
): Promise<MappedCode | undefined> {
  const compilation = context._compilation?.hooks ? context._compilation : undefined
  const opened = await openedFor(context, compilation)
  const { project, failure, files } = opened
  addConfigDependencies(context, files)
  if (!project) throw failure
  const language = languageFor(context, code)
  if (!language || !project.codeFilter.test(code)) return undefined

  // Without a compilation, nothing tells whether other modules have changed, or which graph this one belongs to.
  if (!compilation) project.forgetModules()
  const resolver = compilation ? opened.resolver : new WebpackResolver()
  const graph = context._module?.layer ?? undefined
  const platform = project.needsPlatform ? await platformFor(context) : undefined
  const request = { ...resolver.bundlerFor(context), id: idOf(context), code, language, graph, platform, inputMap: map }
  const result = await transformCompiled(project, { ...request, environment: context._compiler?.root?.options?.name })
  resolver.addDependencies(context, result.dependencies)
  for (const diagnostic of result.findings?.diagnostics ?? []) {
    context[diagnostic.severity === 'error' ? 'emitError' : 'emitWarning'](toError(diagnostic))
  }
  if (compilation && project.config.settings.strict) {
    ;(await import('./standalone-check.js')).checkLater(context, project, platform ?? 'node', result.findings)
  }
  return resultOf(context, result)
}
