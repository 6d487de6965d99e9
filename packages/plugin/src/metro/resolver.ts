import { dirname } from 'node:path'
import type { ImportKind } from '@logshake/compiler'
import { type NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import type { Setup, Target } from './setup.js'

/** Metro transforms in workers, where its own resolver is out of reach. This one follows the same settings. */
export class MetroResolver {
  readonly #plain: Record<ImportKind, ResolverFactory>
  readonly #withPaths: Record<ImportKind, ResolverFactory>

  constructor(setup: Setup, { platform = '', isServer }: Target) {
    const variants = [...(platform ? [`.${platform}`] : []), ...(platform === 'web' ? [] : ['.native']), '']
    const fields = isServer ? ['main', 'module'] : platform === 'web' ? ['browser', 'module', 'main'] : setup.mainFields
    const conditions = isServer ? ['node'] : [...setup.conditions, ...(setup.conditionsByPlatform[platform] ?? [])]
    const common: NapiResolveOptions = {
      extensions: setup.sourceExts.flatMap(ending => variants.map(variant => `${variant}.${ending}`)),
      mainFields: fields,
      aliasFields: fields.filter(field => field === 'react-native' || field === 'browser'),
      ...(!setup.readsExports && { exportsFields: [] }),
    }
    const pair = (more: NapiResolveOptions): Record<ImportKind, ResolverFactory> => ({
      import: new ResolverFactory({ ...common, ...more, conditionNames: ['import', ...conditions] }),
      require: new ResolverFactory({ ...common, ...more, conditionNames: ['require', ...conditions] }),
    })
    this.#plain = pair({})
    this.#withPaths = pair({ tsconfig: 'auto' })
  }

  /** Expo tries the paths of tsconfig.json first. */
  resolve(specifier: string, importer: string, kind: ImportKind): string | undefined {
    return (
      this.#withPaths[kind].resolveFileSync(importer, specifier).path ??
      this.#plain[kind].sync(dirname(importer), specifier).path
    )
  }

  forget(): void {
    for (const resolver of [this.#plain, this.#withPaths].flatMap(pair => Object.values(pair))) resolver.clearCache()
  }
}
