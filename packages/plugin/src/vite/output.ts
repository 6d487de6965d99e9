import { existsSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import type { Project } from '../core/project.js'
import { filesBelow, isInside, readOutput } from '../output/folder.js'
import { isPageName, mayHoldCalls } from '../output/names.js'
import type { ProgramFile } from '../output/program.js'
import type { Raiser } from '../rollup/outcome.js'
import { OutputHooks } from '../rollup/output.js'
import { lateOutputName, type PageChecker } from './prerendered.js'
import type { PartialEnvironment } from './types.js'

const scriptsBelow = (folder: string): string[] =>
  existsSync(folder) ? filesBelow(folder).filter(file => mayHoldCalls(file) && existsSync(file)) : []

const timeOf = (file: string): number => statSync(file).mtimeMs

/** Vite ships more than its bundle: `public/`, and what plugins write at the end, such as a service worker or a prerendered page. */
export function viteOutput(
  project: Project,
  environment: PartialEnvironment,
  isRolldown: boolean,
): { hooks: OutputHooks; plugins: Plugin[] } {
  const { root, publicDir, environments } = environment.getTopLevelConfig()
  const { build, consumer } = environment.config
  const outDir = resolve(root, build.outDir)
  const publicFiles = (): string[] => (publicDir && build.copyPublicDir ? scriptsBelow(publicDir) : [])
  const checksLater = project.config.settings.strict && consumer === 'client' && build.write && !build.watch
  const hooks = new OutputHooks({
    project,
    outputKey: `build.${isRolldown ? 'rolldownOptions' : 'rollupOptions'}.output`,
    copiedFiles: async () => [...readOutput(root, publicFiles())],
    checksLater,
  })

  let startedAt = 0
  let isWritten = false
  /** The files that were checked with the bundle. Astro inlines small scripts, so there may be none. */
  const checked = new Set<string>()

  /** When each page was last changed, as of the end of the bundle. */
  let pageTimes: Map<string, number> | undefined

  /** A page may hold a copy of a chunk, whose `logshake-keep` comments are gone. */
  let chunks: ProgramFile[] = []

  const outDirs = (): string[] => Object.values(environments).map(({ build }) => resolve(root, build.outDir))

  /** Since this build began, and not in the folder of another environment. */
  function writtenFiles(): string[] {
    const nested = outDirs().filter(dir => dir !== outDir && isInside(dir, outDir))
    return scriptsBelow(outDir).filter(file => timeOf(file) >= startedAt && !nested.some(dir => isInside(file, dir)))
  }

  /** Another tool made these files, of sources that this build never saw. */
  async function checkFiles(context: Raiser, files: string[], compiled: ProgramFile[] = []): Promise<void> {
    if (!hooks.facts || files.length === 0) return
    const [{ checkBuild }, { readProgram }, { DiskResolver }] = await Promise.all([
      import('../output/build.js'),
      import('../output/disk-program.js'),
      import('../cli/resolver.js'),
    ])
    const resolver = new DiskResolver(root, ['browser', project.config.mode], [])
    const where = { resolver, platform: 'browser' as const, outDirs: outDirs().filter(dir => !isInside(root, dir)) }
    const sources = await readProgram(project, where)
    const program = { findings: sources.findings, files: () => [...sources.files(), ...compiled] }
    await hooks.raise(context, await checkBuild(project, hooks.facts, [...readOutput(root, files)], program))
  }

  async function checkLateFiles(context: PluginContext): Promise<void> {
    if (!hooks.facts || !isWritten) return
    isWritten = false
    for (const file of publicFiles()) checked.add(join(outDir, relative(publicDir, file)))
    const written = writtenFiles()
    const late = written.filter(file => !checked.has(file))
    checked.clear()
    pageTimes = new Map(written.filter(isPageName).map(file => [file, timeOf(file)]))
    await checkFiles(context, late)
    hooks.release()
  }

  async function checkPrerendered(context: Raiser): Promise<void> {
    const before = pageTimes
    if (!before) return
    const pages = writtenFiles().filter(file => isPageName(file) && before.get(file) !== timeOf(file))
    await checkFiles(context, pages, chunks)
  }

  const latePlugin: Plugin = {
    name: lateOutputName,
    api: { checkPrerendered } satisfies PageChecker,
    buildStart: () => void (startedAt = Date.now()),
    // First, because a framework takes the chunks that it inlines out of the bundle.
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        chunks = Object.values(bundle).flatMap(one =>
          one.type === 'chunk' ? { id: one.fileName, code: one.code, findings: () => undefined } : [],
        )
      },
    },
    writeBundle({ dir = outDir }, bundle) {
      isWritten = true
      for (const name of Object.keys(bundle)) checked.add(resolve(dir, name))
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        return checkLateFiles(this)
      },
    },
  }
  return { hooks, plugins: [hooks.plugin(), ...(checksLater ? [latePlugin] : [])] }
}
