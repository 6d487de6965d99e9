import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { frameworksRoot } from '../support/index.js'

export const plainSettings = {
  overrides: [],
  calls: {},
  keepCalls: false,
  sites: false,
  strict: false,
  findEscapes: false,
}

/** The scripts in a folder of an installed package, and a host that follows the relative imports between them. */
export function sourcesIn(folder: string, isDependency = false) {
  const root = realpathSync(resolve(frameworksRoot, 'node_modules', folder))
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' })
  const ids = new Set(names.filter(name => /(?<!\.d)\.[jt]s$/.test(name)).map(name => join(root, name)))
  const moduleAt = (id: string) => ({ id, path: relative(root, id), package: undefined, isDependency })
  const peek = ({ id }) => readFileSync(id, 'utf8')
  const host = {
    async resolve(specifier, importer) {
      const path = join(dirname(importer.id), specifier)
      const id = [path, `${path}.js`, `${path}.ts`, `${path}/index.js`].find(each => ids.has(each))
      return id && specifier.startsWith('.') ? moduleAt(id) : undefined
    },
    peek,
    read: async module => peek(module),
  }
  return { host, sources: [...ids].map(id => ({ module: moduleAt(id), code: peek({ id }) })) }
}
