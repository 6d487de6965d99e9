import { existsSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import type { Project } from '../core/project.js'
import { filesBelow, isInside, readOutput } from '../output/folder.js'
import { mayHoldCalls } from '../output/names.js'
import { OutputHooks } from '../rollup/output.js'
import type { PartialEnvironment } from './types.js'

const scriptsBelow = (folder: string): string[] =>
  existsSync(folder) ? filesBelow(folder).filter(file => mayHoldCalls(file) && existsSync(file)) : []

/** Vite ships more than its bundle: `public/`, and what plugins write at the end, such as a service worker. */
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

  async function checkLateFiles(context: PluginContext): Promise<void> {
    if (!hooks.facts || !isWritten) return
    isWritten = false
    for (const file of publicFiles()) checked.add(join(outDir, relative(publicDir, file)))
    const outDirs = Object.values(environments).map(({ build }) => resolve(root, build.outDir))
    const nested = outDirs.filter(dir => dir !== outDir && isInside(dir, outDir))
    const late = scriptsBelow(outDir).filter(
      file => !checked.has(file) && statSync(file).mtimeMs >= startedAt && !nested.some(dir => isInside(file, dir)),
    )
    checked.clear()
    if (late.length > 0) {
      // Another build made them, of sources that this one never saw.
      const [{ checkBuild }, { readProgram }, { DiskResolver }] = await Promise.all([
        import('../output/build.js'),
        import('../output/disk-program.js'),
        import('../cli/resolver.js'),
      ])
      const resolver = new DiskResolver(root, ['browser', project.config.mode], [])
      const where = { resolver, platform: 'browser' as const, outDirs: outDirs.filter(dir => !isInside(root, dir)) }
      await hooks.raise(
        context,
        await checkBuild(project, hooks.facts, [...readOutput(root, late)], await readProgram(project, where)),
      )
    }
    hooks.release()
  }

  const latePlugin: Plugin = {
    name: 'logshake:late-output',
    buildStart: () => void (startedAt = Date.now()),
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
