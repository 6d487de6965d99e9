import { Compiler, type Findings, type Host, type Module, type CompilerSettings } from '../../src/index.js'
import type { Config } from './generate/toggles.js'

const moduleAt = (path: string): Module => ({ id: `/${path}`, path, package: undefined, isDependency: false })

const quietAhead = async ({ skipping, codeFilter }: Compiler, host: Host, entries: Module[]) =>
  (await skipping.quietFrom(entries, host, codeFilter)).map(({ path }) => path)

export async function compileAll(
  sources: Record<string, string>,
  { hasLaterTools, ...config }: Config,
  parser: 'oxc' | 'acorn',
  isOneOff = false,
  readsAhead = false,
): Promise<{ files: Record<string, string>; findings: Findings[] }> {
  const overrides = config.overrides.map(({ files, ...rest }) => ({
    ...rest,
    files: files === undefined ? undefined : (path: string) => path.startsWith(files),
  }))
  const compiler = new Compiler({ findEscapes: false, ...config, overrides, calls: {} } as CompilerSettings, parser)
  const pathOf = (name: string) => (name in sources ? name : name.replace(/js$/, 'ts'))
  const locate = (specifier: string) => (specifier.startsWith('./') ? moduleAt(pathOf(specifier.slice(2))) : undefined)
  const host: Host = {
    resolve: async specifier => locate(specifier),
    ...(readsAhead && { locate }),
    read: async ({ path }) => sources[path],
    peek: ({ path }) => sources[path],
    search: async (_around, _question, test) =>
      Object.keys(sources)
        .filter(path => test(sources[path]!))
        .map(moduleAt),
  }
  const passedOver = readsAhead ? await quietAhead(compiler, host, Object.keys(sources).map(moduleAt)) : []
  const files: Record<string, string> = {}
  const findings: Findings[] = []
  for (const [path, code] of Object.entries(sources)) {
    const source = { module: moduleAt(path), code, hasLaterTools, isOneOff }
    const isQuiet = passedOver.includes(path) || (isOneOff && (await compiler.skipping.isQuiet(source, host)))
    const compilation = isQuiet ? undefined : await compiler.compile(source, host)
    files[path] = compilation?.output?.code ?? code
    if (compilation) findings.push(compilation.findings)
  }
  return { files, findings }
}
