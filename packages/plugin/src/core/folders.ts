import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { posix } from 'node:path'
import { normalizePath } from './ids.js'

export interface PackageFolder {
  name: string
  version: string | undefined
  folder: string
  /** Its manifest names a repository and a licence. */
  isPublished: boolean
  /** The packages that it may import, and those that its authors work with. */
  dependencyNames: string[]
  toolNames: string[]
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
      const own = readPackage(folder)
      const parent = parentOf(folder)
      this.#packages.set(folder, own ?? (parent ? this.package(parent) : undefined))
    }
    return this.#packages.get(folder)
  }

  /** The package that Node would load by this name from this folder. */
  installed(name: string, folder: string): PackageFolder | undefined {
    const home = `${folder}/node_modules/${name}`
    const found = this.package(home)
    const parent = parentOf(folder)
    return found?.folder === home ? found : parent ? this.installed(name, parent) : undefined
  }

  /** Whether what lies in this folder moves together with it, as a checkout does. */
  isInWorkspace(folder: string): boolean {
    if (['package.json', 'pnpm-workspace.yaml'].some(file => existsSync(`${folder}/${file}`))) return true
    const parent = parentOf(folder)
    return parent !== undefined && this.isInWorkspace(parent)
  }
}

export function parentOf(folder: string): string | undefined {
  const parent = posix.dirname(folder)
  return parent === folder || parent === '.' ? undefined : parent
}

export function readManifest(folder: string): Record<string, unknown> | undefined {
  const file = `${folder}/package.json`
  try {
    return (existsSync(file) && JSON.parse(readFileSync(file, 'utf8').trimStart())) || undefined
  } catch {
    // The bundler reports a broken package.json.
    return undefined
  }
}

export const namesIn = (dependencies: unknown): string[] =>
  typeof dependencies === 'object' ? Object.keys(dependencies ?? {}) : []

function readPackage(folder: string): PackageFolder | undefined {
  const manifest = readManifest(folder)
  const { name, version } = manifest ?? {}
  if (!manifest || typeof name !== 'string' || !name) return undefined
  // Not the whole manifest, whose `exports` can take a megabyte.
  const { dependencies, peerDependencies, optionalDependencies, devDependencies, repository, license } = manifest
  return {
    name,
    version: typeof version === 'string' ? version : undefined,
    folder,
    isPublished: !!repository && !!license,
    dependencyNames: [dependencies, peerDependencies, optionalDependencies].flatMap(namesIn),
    toolNames: namesIn(devDependencies),
  }
}
