import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { PluginBuild } from 'esbuild'
import { ownQuestion } from './own-question.js'
import type { Target } from './types.js'

interface BrowserField {
  folder: string
  /** The keys whose value is `false`. */
  disabled: string[]
}

const namespace = 'logshake-disabled'

/**
 * What a package.json empties, as in `"browser": { "pino": false, "./server.js": false }`. The bundler tells no plugin:
 * it gives the real file's path, and would bundle whatever a plugin loads from there.
 */
export class Disabled {
  readonly #isForBrowser: boolean
  readonly #fields = new Map<string, BrowserField | undefined>()

  constructor(isForBrowser: boolean) {
    this.#isForBrowser = isForBrowser
  }

  has({ path, namespace: own }: Target): boolean {
    if (own && own !== 'file') return own === namespace
    const field = this.#fieldAbove(dirname(path))
    if (!field?.disabled.length) return false
    const spellings = [path, path.replace(/\.\w+$/, ''), path.replace(/[\\/]index\.\w+$/, '')]
    return field.disabled.some(key => spellings.includes(join(field.folder, key)))
  }

  /** A package can be disabled for one importer and used by another, so the empty one needs a path of its own. */
  emptyPackages(build: PluginBuild): void {
    if (!this.#isForBrowser) return
    build.onResolve({ filter: /^[^./]/ }, async ({ path: name, ...options }) => {
      const { resolveDir, pluginData } = options
      if (pluginData === ownQuestion || !resolveDir || !this.#fieldAbove(resolveDir)?.disabled.includes(name))
        return undefined
      // These two options win over the field.
      if (build.initialOptions.alias?.[name]) return undefined
      const { external } = await build.resolve(name, { ...options, pluginData: ownQuestion })
      return external ? undefined : { path: name, namespace }
    })
    build.onLoad({ filter: /./, namespace }, () => ({ contents: 'module.exports = {}', loader: 'js' }))
  }

  forget(): void {
    this.#fields.clear()
  }

  #fieldAbove(folder: string): BrowserField | undefined {
    if (!this.#isForBrowser) return undefined
    if (!this.#fields.has(folder)) {
      const parent = dirname(folder)
      this.#fields.set(folder, readField(folder) ?? (parent === folder ? undefined : this.#fieldAbove(parent)))
    }
    return this.#fields.get(folder)
  }
}

function readField(folder: string): BrowserField | undefined {
  try {
    const { browser } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    if (!browser || typeof browser !== 'object') return undefined
    return { folder, disabled: Object.keys(browser).filter(key => browser[key] === false) }
  } catch {
    // The bundler reports a package.json that is broken.
    return undefined
  }
}
