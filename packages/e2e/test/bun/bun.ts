import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type BuildOptions, type Built, run, writeFiles } from '../support/index.js'

/** The `bun` package links its binary in an install script, which pnpm does not run. */
function findBun(): string {
  const manifest = createRequire(import.meta.url).resolve('bun/package.json')
  const require = createRequire(manifest)
  for (const name of Object.keys(require(manifest).optionalDependencies)) {
    try {
      return require.resolve(`${name}/bin/bun${process.platform === 'win32' ? '.exe' : ''}`)
    } catch {}
  }
  throw new Error('The bun package has no binary for this platform')
}

/** Runs a build script in the project. It has `logshake` in scope. */
export function runInBun(dir: string, script: string) {
  writeFiles(dir, { 'build.js': `import logshake from 'logshake/bun'\n${script}` })
  return run(join(dir, 'build.js'), { command: findBun(), flags: ['--no-install'], env: { DO_NOT_TRACK: '1' } })
}

export async function buildWithBun({ dir, entry = 'main.js', options, sourcemap }: BuildOptions): Promise<Built> {
  const outDir = join(dir, '../out')
  const config = {
    entrypoints: [entry],
    outdir: outDir,
    target: 'node',
    sourcemap: sourcemap ? 'linked' : 'none',
    throw: false,
  }
  const { stdout } = await runInBun(
    dir,
    `const { success, logs } = await Bun.build({ ...${JSON.stringify(config)}, plugins: [logshake(${JSON.stringify(options)})] })
    const texts = logs.map(({ position, message }) => position?.file + ':' + position?.line + ': ' + message)
    if (!success) throw new Error(texts.join())
    console.log(JSON.stringify(texts))`,
  )
  writeFiles(outDir, { 'package.json': { type: 'module' } })
  const file = join(outDir, 'main.js')
  const map = existsSync(`${file}.map`) ? readFileSync(`${file}.map`, 'utf8') : undefined
  return { outDir, file, code: readFileSync(file, 'utf8'), map, warnings: JSON.parse(stdout) }
}
