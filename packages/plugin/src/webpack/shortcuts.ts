import { dirname, extname, isAbsolute } from 'node:path'
import type { Compiler, ResolveOptions } from 'webpack'
import type { Shortcuts } from '../core/host.js'
import { Shortcut, type ShortcutOptions } from '../core/shortcut.js'
import { compilesAll } from '../core/skipping.js'
import { mayBeExternal } from './externals.js'
import { externalsOf, isIgnored, isReplaced } from './replaced.js'

/** Any of these can send a relative import to another file. */
const redirectingKeys = ['plugins', 'restrictions', 'enforceExtension', 'resolver', 'fileSystem', 'pnp'] as const

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value)

/** The options for one kind of import. In a list, `'...'` stands for the general one. */
function optionsFor({ byDependency, ...general }: ResolveOptions, kind: 'esm' | 'commonjs'): ResolveOptions {
  const own = Object.entries(byDependency?.[kind] ?? byDependency?.default ?? {}).map(([key, value]) => {
    const inherited = general[key as keyof typeof general]
    if (Array.isArray(value)) return [key, value.flatMap(item => (item === '...' ? (inherited ?? []) : item))]
    return [key, typeof value === 'object' ? { ...(inherited as object), ...value } : value]
  })
  return { ...general, ...Object.fromEntries(own) }
}

function isPlain(options: ResolveOptions): boolean {
  const { alias, aliasFields = [], mainFiles = [] } = options
  const aliased = Array.isArray(alias) ? alias.map(({ name }) => name) : Object.keys(alias || {})
  return (
    !redirectingKeys.some(key => isSet((options as Record<string, unknown>)[key])) &&
    !aliased.some(name => /^[.*]/.test(name) || isAbsolute(name)) &&
    aliasFields.every(field => field === 'browser') &&
    mainFiles.join() === 'index'
  )
}

/** Whether a plugin has a hand in the resolver other than through its options. */
function isTapped({ resolverFactory: { hooks } }: Compiler): boolean {
  const taps = [hooks?.resolver, hooks?.resolveOptions].flatMap(hook => hook?.get('normal')?.taps ?? [])
  return taps.some(({ name }) => name !== 'WebpackOptionsApply' && name !== 'ResolverCachePlugin')
}

/** Of the options that a rule can give its modules, webpack's own rules set only this. */
export const leavesPathsAlone = ({ byDependency = {}, ...options }: ResolveOptions = {}): boolean =>
  Object.keys(options).every(key => key === 'fullySpecified') && Object.values(byDependency).every(leavesPathsAlone)

/** Looks plain relative imports up on disk, which is a hundred times as fast as asking the resolver. */
export class WebpackShortcuts implements Shortcuts {
  readonly #compiler: Compiler
  readonly #kinds: ResolveOptions[]
  readonly #onDisk: ShortcutOptions
  readonly #externals: unknown[]
  readonly #isOrdinary = new Map<string, boolean>()
  /** By folder and specifier. */
  readonly #answers = new Map<string, Map<string, string | undefined>>()
  #shortcut: Shortcut

  /** Gives `undefined` if the config can send such an import elsewhere. */
  static for(compiler: Compiler): WebpackShortcuts | undefined {
    const kinds = [optionsFor(compiler.options.resolve, 'esm'), optionsFor(compiler.options.resolve, 'commonjs')]
    const isUsable = kinds.every(isPlain) && kinds[0]!.symlinks === kinds[1]!.symlinks && !isTapped(compiler)
    return isUsable && !compilesAll() ? new WebpackShortcuts(compiler, kinds) : undefined
  }

  private constructor(compiler: Compiler, kinds: ResolveOptions[]) {
    this.#compiler = compiler
    this.#kinds = kinds
    this.#externals = externalsOf(compiler)
    this.#onDisk = {
      resolveExtensions: [...new Set(kinds.flatMap(({ extensions = [] }) => extensions))],
      preserveSymlinks: kinds[0]!.symlinks === false,
    }
    this.#shortcut = new Shortcut(this.#onDisk)
  }

  /** Never true of a package's name, which `modules` or a tsconfig can lead anywhere. */
  isOrdinary(specifier: string): boolean {
    let isOrdinary = this.#isOrdinary.get(specifier)
    if (isOrdinary === undefined) {
      const ending = extname(specifier)
      isOrdinary =
        /^\.[^!?#]*$/.test(specifier) &&
        this.#kinds.every(({ extensionAlias }) => [extensionAlias?.[ending] ?? ending].flat()[0] === ending) &&
        !mayBeExternal(this.#externals, specifier) &&
        !isReplaced(this.#compiler, [specifier])
      this.#isOrdinary.set(specifier, isOrdinary)
    }
    return isOrdinary
  }

  locate(specifier: string, importer: string): string | undefined {
    if (!this.isOrdinary(specifier) || !isAbsolute(importer) || importer.includes('?')) return undefined
    const folder = dirname(importer)
    let answers = this.#answers.get(folder)
    if (!answers) this.#answers.set(folder, (answers = new Map()))
    if (!answers.has(specifier)) answers.set(specifier, this.#find(specifier, folder))
    return answers.get(specifier)
  }

  /** The files that imports have led to. */
  *files(): Generator<string> {
    for (const answers of this.#answers.values()) for (const file of answers.values()) if (file) yield file
  }

  /** Reads the folders again, and tells whether any import now leads elsewhere. */
  hasMoves(): boolean {
    this.#shortcut = new Shortcut(this.#onDisk)
    for (const [folder, answers] of this.#answers) {
      for (const [specifier, file] of answers) if (file && file !== this.#find(specifier, folder)) return true
    }
    return false
  }

  #find(specifier: string, folder: string): string | undefined {
    const file = this.#shortcut.resolve(specifier, folder)
    if (!file || isIgnored(this.#compiler, specifier, folder) || isReplaced(this.#compiler, [file])) return undefined
    const ending = extname(file)
    if (/\.[cm]?[jt]sx?$/.test(specifier)) return specifier.endsWith(ending) ? file : undefined
    return this.#kinds.every(({ extensions }) => extensions?.includes(ending)) ? file : undefined
  }
}
