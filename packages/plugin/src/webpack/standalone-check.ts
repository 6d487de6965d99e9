import type { Findings, Platform } from '@logshake/compiler'
import type { Compilation, Compiler } from 'webpack'
import type { Project } from '../core/project.js'
import { hasRemovedText } from '../output/texts.js'
import { addDiagnostics } from './messages.js'
import { checkAssets } from './output.js'
import type { AnyCompiler, LoaderContext } from './types.js'

interface Waiting {
  project: Project
  platform: Platform
  findings: Findings[]
}

const hooked = new WeakSet<Compiler>()
const waiting = new WeakMap<Compiler, Waiting>()

const modulesOf = (compilation: Compilation): Compilation['modules'][] => [
  compilation.modules,
  ...compilation.children.flatMap(modulesOf),
]

async function check(compiler: Compiler, compilation: Compilation): Promise<void> {
  const build = waiting.get(compiler)
  if (!build || compilation.compiler !== compiler) return
  waiting.delete(compiler)
  const { project, ...facts } = build
  const modules = modulesOf(compilation).flatMap(some => [...some])
  addDiagnostics(compilation, await checkAssets(project, compilation, { ...facts, modules }))
}

function hook(compiler: Compiler): void {
  hooked.add(compiler)
  // Once a build runs, Rspack's native side does not hear of new taps. `done` is called from JavaScript.
  if ((compiler as AnyCompiler).rspack)
    compiler.hooks.done.tapPromise('logshake', stats => check(compiler, stats.compilation))
  else compiler.hooks.afterCompile.tapPromise('logshake', compilation => check(compiler, compilation))
}

/** Gives `strict` its check of the output where the loader runs without the plugin, and can reach the compiler. */
export function checkLater(
  context: LoaderContext,
  project: Project,
  platform: Platform,
  found: Findings | undefined,
): void {
  const compiler = context._compiler!.root
  if (!hooked.has(compiler)) hook(compiler)
  const build = waiting.get(compiler) ?? { project, platform, findings: [] }
  waiting.set(compiler, build)
  if (!found) return
  build.findings.push(found)
  // No loader runs for a cached module, so a second build would pass unchecked.
  if (hasRemovedText([found])) context.cacheable(false)
}
