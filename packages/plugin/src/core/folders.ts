import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { posix } from 'node:path'
import { normalizePath } from './ids.js'

export interface PackageFolder {
  name: string
  folder: string
}

/** What the file system says about folders, asked once each. Paths are normalized. */
export class Folders {
  readonly #real = new Map<string, string>()
  readonly #packages = new Map<string, PackageFolder | undefined>()

  /** Follows symbolic links. A folder that does not exist stays as it is. */
  real(folder: string): string {
    let real = this.#real.get(folder)
    if (real === undefined) {
      try {
        real = normalizePath(realpathSync.native(folder))
      } catch {
        real = folder
      }
      this.#real.set(folder, real)
    }
    return real
  }

  realFile(file: string): string {
    const slash = file.lastIndexOf('/')
    return slash < 1 ? file : this.real(file.slice(0, slash)) + file.slice(slash)
  }

  /** The nearest `package.json` that has a name. */
  package(folder: string): PackageFolder | undefined {
    if (!this.#packages.has(folder)) {
      const name = packageName(folder)
      const parent = parentOf(folder)
      this.#packages.set(folder, name ? { name, folder } : parent ? this.package(parent) : undefined)
    }
    return this.#packages.get(folder)
  }

  /** Whether what lies in this folder moves together with it, as a checkout does. */
  isInWorkspace(folder: string): boolean {
    if (['package.json', 'pnpm-workspace.yaml'].some(file => existsSync(`${folder}/${file}`))) return true
    const parent = parentOf(folder)
    return parent !== undefined && this.isInWorkspace(parent)
  }
}

function parentOf(folder: string): string | undefined {
  const parent = posix.dirname(folder)
  return parent === folder || parent === '.' ? undefined : parent
}

function packageName(folder: string): string | undefined {
  const file = `${folder}/package.json`
  if (!existsSync(file)) return undefined
  try {
    const { name } = JSON.parse(readFileSync(file, 'utf8').trimStart()) as { name?: unknown }
    return typeof name === 'string' ? name : undefined
  } catch {
    // The bundler reports a broken package.json.
    return undefined
  }
}
