import { posix } from 'node:path'
import { Compiler } from '../src/index.js'

export const logModule = `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'db', 'audit'])
export const log = createLogger('app', { labels: L })
`

export const importLog = `import { log, L } from './log.js';\n`

const defaults = {
  stripBelow: 'info',
  labels: { net: false, db: 'runtime', audit: true },
  overrides: [],
  adopt: [],
  calls: {},
  keepCalls: false,
  sites: false,
  strict: false,
  findEscapes: false,
}

const moduleAt = path => {
  const [, name, file] = /^node_modules\/([^/]+)\/(.*)/.exec(path) ?? []
  return { id: path, path, package: name ? { name, file } : undefined, isDependency: !!name }
}

/** A compiler over files in memory. `asked` lists what it wanted from its host. */
export function openFiles(given, settings = {}, parser = undefined) {
  const files = { 'log.js': logModule, ...given }
  const asked: string[] = []
  const fileAt = path => (path in files ? moduleAt(path) : undefined)
  const locate = (specifier, importer) =>
    specifier.startsWith('.') ? fileAt(posix.join(posix.dirname(importer.id), specifier)) : undefined
  const host = {
    async resolve(specifier, importer) {
      asked.push(`resolve ${specifier} from ${importer.id}`)
      return locate(specifier, importer) ?? fileAt(`node_modules/${specifier}/index.js`)
    },
    peek: ({ id }) => files[id],
    async read({ id }) {
      asked.push(`read ${id}`)
      return files[id]
    },
  }
  const compiler = new Compiler({ ...defaults, ...settings } as any, parser)
  const compile = async (path, code = files[path], more = {}) => {
    const { output, findings, dependencies } = await compiler.compile({ module: moduleAt(path), code, ...more }, host)
    const verdicts = findings.sites.map(({ verdict, reason }) => reason ?? verdict)
    return { code: output?.code, output, ...findings, verdicts, dependencies }
  }
  const isQuiet = path => compiler.skipping.isQuiet({ module: moduleAt(path), code: files[path] }, host)
  const quietFrom = async entry => {
    const quiet = await compiler.skipping.quietFrom([moduleAt(entry)], { ...host, locate }, compiler.codeFilter)
    return quiet.map(({ path }) => path)
  }
  return { files, asked, compiler, host, moduleAt, compile, isQuiet, quietFrom }
}

export const compileOne = (code, settings = {}, path = 'main.js') => openFiles({ [path]: code }, settings).compile(path)
