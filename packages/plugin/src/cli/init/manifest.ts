import { join } from 'node:path'
import { readScript } from '../../config/text.js'

/** What a project's package.json says about how it is built. */
export interface Manifest {
  packages: Set<string>
  isModule: boolean
  hasCommand: boolean
}

/** A package.json that is missing or broken says nothing. */
export function readManifest(root: string): Manifest {
  try {
    const { dependencies, devDependencies, type, bin } = JSON.parse(readScript(join(root, 'package.json')))
    const packages = new Set(Object.keys({ ...dependencies, ...devDependencies }))
    return { packages, isModule: type === 'module', hasCommand: !!bin }
  } catch {
    return { packages: new Set(), isModule: false, hasCommand: false }
  }
}
