import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type BuildOptions, type Bundler, createProject, run, writeFiles } from '../support/index.js'
import type { Case } from './cases.js'

export interface Outcome {
  code: string
  warnings: string
  prints: string
}

type Bundle = Omit<Outcome, 'prints'> & { file: string }

export function writeCases(cases: Case[]): string {
  const dir = createProject()
  for (const { name, files } of cases) writeFiles(join(dir, name), files)
  return dir
}

/** An entry's chunk and all that it imports. */
function readChunks(entry: string): string {
  const files = new Set([entry])
  let all = ''
  for (const file of files) {
    const code = readFileSync(file, 'utf8')
    for (const [, path] of code.matchAll(/(?:from|import)\s*\(?["'`](\.\/[\w.-]+\.js)["'`]/g)) {
      files.add(join(dirname(file), path!))
    }
    all += code
  }
  return all
}

async function buildTogether(
  bundler: Bundler,
  cases: Case[],
  settings: BuildOptions,
): Promise<Map<Case, Bundle | Error>> {
  const entry = Object.fromEntries(cases.map((one, index) => [`case${index}`, `${one.name}/${one.entry}`]))
  try {
    const { outDir, warnings } = await build(bundler, { entry, options: cases[0]!.options, ...settings })
    return new Map(
      cases.map((one, index) => {
        const file = join(outDir, `case${index}.js`)
        const own = warnings.filter(warning => warning.includes(`${one.name}/`))
        return [one, { file, code: readChunks(file), warnings: own.join('\n') }]
      }),
    )
  } catch (error) {
    if (cases.length === 1) return new Map([[cases[0]!, error as Error]])
    // Finds the cases that break the build, so that the others still say something.
    const halves = [cases.slice(0, cases.length >> 1), cases.slice(cases.length >> 1)]
    const built = await Promise.all(halves.map(half => buildTogether(bundler, half, settings)))
    return new Map(built.flatMap(half => [...half]))
  }
}

/** Builds the cases, once for each set of options. */
export async function bundlesOf(
  bundler: Bundler,
  cases: Case[],
  settings: BuildOptions,
): Promise<[Case, Bundle | Error][]> {
  const minifies = (one: Case) => one.minifyInWebpack && (bundler === 'webpack' || bundler === 'rspack')
  const keyOf = (one: Case) => JSON.stringify([one.options, minifies(one)])
  const built: [Case, Bundle | Error][] = []
  for (const key of new Set(cases.map(keyOf))) {
    const batch = cases.filter(one => keyOf(one) === key)
    built.push(
      ...(await buildTogether(bundler, batch, { platform: 'browser', minify: minifies(batch[0]!), ...settings })),
    )
  }
  return built
}

/** Builds the cases, and runs them all in one process. */
export async function outcomesOf(
  bundler: Bundler,
  cases: Case[],
  settings: BuildOptions,
): Promise<Map<Case, Outcome | Error>> {
  const built = await bundlesOf(bundler, cases, settings)
  const list = join(settings.dir, '..', 'bundles.json')
  writeFileSync(list, JSON.stringify(built.flatMap(([, bundle]) => (bundle instanceof Error ? [] : bundle.file))))
  const runner = fileURLToPath(new URL('run-isolated.js', import.meta.url))
  const outputs = JSON.parse((await run(runner, { flags: ['--experimental-vm-modules'], args: [list] })).stdout)
  return new Map(
    built.map(([one, bundle]) => [one, bundle instanceof Error ? bundle : { ...bundle, prints: outputs.shift() }]),
  )
}
