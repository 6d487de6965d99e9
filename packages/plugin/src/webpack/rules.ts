import { createHash } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import type { PurePackages } from '@logshake/compiler'

export const firstLoader: string = fileURLToPath(new URL('first-loader.js', import.meta.url))
export const lastLoader: string = fileURLToPath(new URL('last-loader.js', import.meta.url))

const scripts = /\.(?:[cm]?[jt]s|[jt]sx|es6)$/
export const components: RegExp = /\.(?:vue|svelte)$/
/** vue-loader can give a block a name of its own for the rules to match. */
const vueBlocks = /\.vue\.\w+$/

/** Loaders that ignore an input map, or in front of which the first pass cannot run. */
const needLastPass = /(?:^|[\\/])(?:ts|esbuild|svelte|thread)-loader(?:$|[\\/?])/

/** It ignores its input, and gives what Angular's compiler made of the file on disk. */
const angularLoader = /(?:^|[\\/])@ngtools[\\/]webpack(?:$|[\\/?])/

interface Use {
  path: string
  options?: unknown
}

/** Such a loader must see what the author wrote: our output has unused variables and private members. */
export function checksTypes({ path, options }: Use): boolean {
  if (angularLoader.test(path)) return true
  if (!/(?:^|[\\/])ts-loader(?:$|[\\/?])/.test(path)) return false
  const { transpileOnly, happyPackMode } = (options ?? {}) as Record<string, unknown>
  return !transpileOnly && !happyPackMode
}

/** The loaders that the rules name. A function may return any loader, so it counts as `undefined`. */
function usesOf(rule: unknown): (Use | undefined)[] {
  if (!rule) return []
  if (typeof rule === 'function') return [undefined]
  if (typeof rule === 'string') return [{ path: rule }]
  if (Array.isArray(rule)) return rule.flatMap(usesOf)
  const { loader, options, use, oneOf, rules } = rule as Record<string, unknown>
  return [...(typeof loader === 'string' ? [{ path: loader, options }] : []), ...usesOf([use, oneOf, rules])]
}

/** Our rules, which wrap the user's: the first pass runs before all other loaders, the last pass after them. */
export class Rules {
  readonly hasTypeChecker: boolean
  readonly isAngular: boolean
  /** Components always have one. Scripts only where it is needed, since each loader costs time. */
  readonly hasLastPass: boolean
  readonly #rules: unknown[]
  readonly #pure: { oneOf: object[] } = { oneOf: [] }
  readonly #uses: { loader: string; ident?: string; options?: object }[] = [
    { loader: firstLoader },
    { loader: lastLoader },
  ]

  constructor(rules: unknown[]) {
    const uses = usesOf(rules)
    this.hasTypeChecker = uses.some(use => use && checksTypes(use))
    this.isAngular = uses.some(use => use && angularLoader.test(use.path))
    this.hasLastPass = this.isAngular || uses.some(use => !use || needLastPass.test(use.path))
    this.#rules = rules
    const [firstUse, lastUse] = this.#uses
    // Loaders run from the last to the first.
    const last = { enforce: 'post', use: [lastUse], resourceQuery: { not: [/[?&]type=(?:style|custom)\b/] } }
    rules.unshift({ ...last, test: [components, vueBlocks, ...(this.hasLastPass ? [scripts] : [])] })
    const first = { enforce: 'pre', use: [firstUse] }
    // A `data:` address has a media type instead of an ending.
    const conditions = [{ test: [scripts, components, /^virtual:/] }, { mimetype: /javascript$/ }]
    rules.push({ oneOf: conditions.map(condition => ({ ...first, ...condition })) })
  }

  /** A loader's `ident` is part of a module's identity, so a cache then has no module from another fingerprint. */
  putInIdent(fingerprint: string): void {
    const ident = createHash('sha1').update(fingerprint).digest('hex')
    for (const use of this.#uses) Object.assign(use, { ident, options: {} })
  }

  markPure(packages: PurePackages): void {
    this.#pure.oneOf = Array.from(packages, ([name, version]) => ({
      descriptionData: { name: new RegExp(`^${name.replaceAll('.', '\\.')}$`), ...(version && { version }) },
      sideEffects: false,
    }))
    if (packages.size > 0 && !this.#rules.includes(this.#pure)) this.#rules.push(this.#pure)
  }
}
