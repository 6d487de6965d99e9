// Angular bundles each web worker with `buildSync`, which takes no plugins. So another process builds it while this one waits.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import type { Findings } from '@logshake/compiler'
import type { BuildOptions, BuildResult, Plugin } from 'esbuild'
import type { ProjectContext } from '../core/project.js'

export interface WorkerJob {
  /** The file of Angular's own esbuild. */
  esbuild: string
  context: Pick<ProjectContext, 'root' | 'mode'>
  options: BuildOptions
}

export interface WorkerAnswer {
  result: Partial<BuildResult> & Pick<BuildResult, 'errors' | 'warnings'>
  findings: Findings[]
}

/** Not standard output, on which a config file may print. */
export const answerDescriptor = 3

function runJob(job: WorkerJob): WorkerAnswer {
  const script = fileURLToPath(new URL('web-worker-build.js', import.meta.url))
  const { error, status, signal, output } = spawnSync(process.execPath, [script], {
    input: serialize(job),
    stdio: ['pipe', 'inherit', 'inherit', 'pipe'],
    maxBuffer: Infinity,
  })
  if (status === 0) return deserialize(output[answerDescriptor]!) as WorkerAnswer
  throw new Error(
    `logshake could not build the web worker ${job.options.entryPoints}: ${error?.message ?? `its process ended with ${signal ?? status}`}`,
  )
}

/** The same plugin, whose synchronous builds have logshake too. */
export function withWebWorkers(
  plugin: Plugin,
  job: Omit<WorkerJob, 'options'>,
  collect: (found: Findings) => void,
): Plugin {
  const buildSync = ((options: BuildOptions) => {
    const { result, findings } = runJob({ ...job, options })
    findings.forEach(collect)
    if (result.errors.length > 0) throw Object.assign(new Error('The build of a web worker failed'), result)
    return result
  }) as typeof import('esbuild').buildSync
  return { ...plugin, setup: build => plugin.setup({ ...build, esbuild: { ...build.esbuild, buildSync } }) }
}
