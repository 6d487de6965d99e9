import { externalAnswer, swapped } from '../core/swapped.js'

/** What an `externals` function is given. */
export interface ExternalQuestion {
  context: string
  request: string
  dependencyType: string
  contextInfo: { issuer: string; issuerLayer: string | null }
  getResolve(options?: object): unknown
}

type Callback = (error?: unknown, value?: unknown) => void

/**
 * Reads the `externals` option as the bundler does, since that acts before the resolver. Gives `undefined` for an
 * import that is bundled.
 */
export async function findExternal(
  externals: unknown,
  question: ExternalQuestion,
): Promise<{ id: string | undefined } | undefined> {
  const value = await valueFor(externals, question)
  if (value === undefined || value === false) return undefined
  const name = value === true ? question.request : nameIn(value)
  return { id: name === undefined ? swapped.id : externalAnswer(question.request, name) }
}

/** Says yes where only `findExternal` can tell. */
export function mayBeExternal(externals: unknown, request: string): boolean {
  if (!externals) return false
  if (typeof externals === 'string') return externals === request
  if (externals instanceof RegExp) return request.search(externals) >= 0
  if (Array.isArray(externals)) return externals.some(item => mayBeExternal(item, request))
  return typeof externals === 'function' || ['byLayer', request].some(key => Object.hasOwn(externals, key))
}

async function valueFor(externals: unknown, question: ExternalQuestion): Promise<unknown> {
  const { request, contextInfo } = question
  if (!externals) return undefined
  if (typeof externals === 'string') return externals === request || undefined
  if (externals instanceof RegExp) return request.search(externals) >= 0 || undefined
  if (typeof externals === 'function') return ask(externals as (...args: unknown[]) => unknown, question)
  if (Array.isArray(externals)) {
    for (const item of externals) {
      const value = await valueFor(item, question)
      if (value !== undefined && value !== false) return value
    }
    return undefined
  }
  const { byLayer, ...common } = externals as Record<string, unknown>
  const layers = byLayer as Record<string, object> | ((layer: string | null) => object) | undefined
  const { issuerLayer } = contextInfo
  const ofLayer = typeof layers === 'function' ? layers(issuerLayer) : (layers?.[`${issuerLayer}`] ?? layers?.default)
  const table: Record<string, unknown> = { ...common, ...ofLayer }
  return Object.hasOwn(table, request) ? table[request] : undefined
}

function ask(decide: (...args: unknown[]) => unknown, question: ExternalQuestion): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const callback: Callback = (error, value) => (error ? reject(error) : resolve(value))
    // The form with three parameters is that of webpack 4, which webpack 5 still takes.
    const result =
      decide.length === 3 ? decide(question.context, question.request, callback) : decide(question, callback)
    if (decide.length < 2 || (result as Promise<unknown> | undefined)?.then) resolve(result)
  })
}

/** `'commonjs pino'`, `['pino']` and `{ commonjs: 'pino', root: 'Pino' }` give `pino`. A member of it gives nothing. */
function nameIn(value: unknown): string | undefined {
  if (typeof value === 'string') return value.replace(/^[a-z\d-]+ /, '')
  if (Array.isArray(value)) return value.length === 1 ? nameIn(value[0]) : undefined
  const { commonjs2, commonjs, module, amd } = (value ?? {}) as Record<string, unknown>
  const named = commonjs2 ?? commonjs ?? module ?? amd
  return named === undefined ? undefined : nameIn(named)
}
