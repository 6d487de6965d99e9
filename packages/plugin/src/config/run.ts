import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, normalize } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect, stripVTControlCharacters } from 'node:util'
import { runInThisContext } from 'node:vm'
import type { Jiti } from 'jiti'
import { diagnose, LogshakeError, type Place } from '../diagnostics.js'
import { defineConfig } from '../entries/config.js'
import { pathFrom } from './paths.js'
import { readText } from './text.js'

// webpack's persistent cache scans what a config imports, and warns of the `import(id)` in jiti's ES module.
const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti')

interface Exports {
  default?: unknown
  __esModule?: true
  __JITI_ERROR__?: { line: number; column: number; message: string }
}

/**
 * One run of a config script. jiti resolves and transpiles, and loads installed packages. The project's own files
 * are linked here, because Node's caches would hide which ones were read and keep them stale after an edit.
 */
export class ScriptRun {
  readonly #modules = new Map<string, { exports: Exports }>()
  readonly #initialExports = new WeakSet<Exports>()

  constructor(
    readonly entry: string,
    readonly root: string,
  ) {}

  /** The script and the local files that it has imported. */
  get files(): string[] {
    return [...this.#modules.keys()]
  }

  /** What the script exports. Throws a `LogshakeError`. */
  async config(): Promise<unknown> {
    try {
      const exports = await this.#import(this.entry)
      const config: unknown = await (exports?.__esModule ? exports.default : exports)
      if (config !== undefined && !this.#exportsNothing(exports)) return config
    } catch (cause) {
      throw cause instanceof LogshakeError ? cause : this.#explain(cause)
    }
    const fix = 'End it with export default defineConfig({ ... }), or with module.exports = { ... } in CommonJS.'
    const place = { file: pathFrom(this.root, this.entry), line: 1, column: 1 }
    throw new LogshakeError(diagnose('config-no-export', place, 'This file has no default export', fix))
  }

  #exportsNothing(exports: Exports): boolean {
    return this.#initialExports.has(exports) && Object.keys(exports).length === 0
  }

  async #import(file: string): Promise<Exports> {
    // In a cycle the importer gets the exports as far as they are, and must not wait for itself.
    if (!this.#modules.has(file)) await this.#evaluate(file, true)
    return this.#exportsOf(file)
  }

  #require(file: string): Exports {
    if (!this.#modules.has(file)) this.#evaluate(file, false)
    return this.#exportsOf(file)
  }

  #exportsOf(file: string): Exports {
    const { exports } = this.#modules.get(file)!
    const error = exports?.__JITI_ERROR__
    if (!error) return exports
    const place = { file: pathFrom(this.root, file), line: error.line, column: error.column + 1 }
    const message = `This file does not parse: ${error.message.trim().replace(/\.$/, '')}`
    throw new LogshakeError(diagnose('config-syntax', place, message, 'Correct the syntax at or before this place.'))
  }

  #evaluate(file: string, async: boolean): unknown {
    const module = { exports: {} }
    this.#modules.set(file, module)
    this.#initialExports.add(module.exports)
    const source = readText(file, this.root)
    if (file.endsWith('.json')) return void (module.exports = JSON.parse(source) as Exports)

    const jiti = this.#jitiFor(file)
    const code = jiti.transform({ source, filename: file, ts: /ts$/i.test(file), async, retainLines: true })
    const require = (specifier: string): unknown => {
      const local = localFile(specifier, () => jiti.resolve(specifier))
      return local ? this.#require(local) : jiti(specifier)
    }
    const jitiImport = async (specifier: string): Promise<unknown> => {
      const local = localFile(specifier, () => fileURLToPath(jiti.esmResolve(specifier)))
      return local ? this.#import(local) : jiti.import(specifier)
    }
    const scope = {
      module,
      exports: module.exports,
      require: Object.assign(require, { resolve: jiti.resolve }),
      __filename: file,
      __dirname: dirname(file),
      jitiImport,
      jitiESMResolve: jiti.esmResolve,
    }
    // The script is a function of its own, so that it may declare `require` or `__dirname` itself.
    const wrapped = `(${Object.keys(scope).join()}) => (${async ? 'async ' : ''}function () {\n${code}\n})()`
    const run = runInThisContext(wrapped, { filename: file, lineOffset: -1 }) as (...values: unknown[]) => unknown
    return run(...Object.values(scope))
  }

  #jitiFor(file: string): Jiti {
    // Without a node_modules, jiti would keep runnable code in a temporary folder that other users can write to.
    const installed = join(dirname(this.entry), 'node_modules')
    const fsCache = existsSync(installed) && join(installed, '.cache', 'jiti')
    return createJiti(file, { fsCache, virtualModules: { 'logshake/config': { defineConfig } } })
  }

  #explain(cause: unknown): LogshakeError {
    const thrown = cause instanceof Error ? `${cause.name}: ${cause.message}` : inspect(cause)
    const message = `Running the config failed with ${stripVTControlCharacters(thrown).split('\nRequire stack')[0]}`
    const fix = 'Correct the config, or the file that it imports. It runs in Node before the build starts.'
    return new LogshakeError(diagnose('config-threw', this.#placeOf(cause), message, fix), { cause })
  }

  /** The innermost line of the project's own files in a stack. Transpiling keeps lines, but not columns. */
  #placeOf(cause: unknown): Place {
    for (const frame of cause instanceof Error ? (cause.stack ?? '').split('\n') : []) {
      const file = this.files.find(one => frame.includes(`${one}:`))
      const line = /:(\d+):\d+\)?$/.exec(frame)?.[1]
      if (file && line) return { file: pathFrom(this.root, file), line: Number(line), column: 1 }
    }
    return { file: pathFrom(this.root, this.entry), line: 1, column: 1 }
  }
}

/** The script or JSON file of the project's own that a specifier leads to. */
function localFile(specifier: string, resolve: () => string): string | undefined {
  if (/^@?logshake(\/|$)/.test(specifier)) return undefined
  try {
    const file = normalize(resolve())
    return isAbsolute(file) && /\.([cm]?[jt]s|json)$/.test(file) && !/[\\/]node_modules[\\/]/.test(file)
      ? file
      : undefined
  } catch {
    // Built in, or missing: jiti loads the one and explains the other.
    return undefined
  }
}
