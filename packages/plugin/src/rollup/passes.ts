import { statSync } from 'node:fs'
import type { Language } from '@logshake/compiler'
import type { Plugin, TransformPluginContext } from 'rollup'
import { mapToOriginal, readOriginal } from '../compiled/transform.js'
import { isAssetQuery, languageOf, parseId } from '../core/ids.js'
import type { Bundler } from '../core/host.js'
import type { InputMap } from '../core/maps.js'
import type { TransformRequest } from '../core/transform.js'

/** `source` runs before all other plugins; `compiled` after those that turn a component into JavaScript or check types. */
export type Stage = 'source' | 'compiled'

export interface Pass {
  language: Language
  /** The code is what a framework made of a component, or a type checker of TypeScript. */
  isCompiled: boolean
  /** The first stage left the module to a type checker. */
  isOnlyPass?: boolean
}

export type TransformHook = Extract<Plugin['transform'], { handler: unknown }>

export type PassedModule = Pass & { id: string; code: string }

const componentEndings = 'vue|svelte|astro|marko|mdx'
const componentName = new RegExp(`\\.(?:${componentEndings})$`)
const componentId = new RegExp(`\\.(?:${componentEndings})(?:\\?|$)|[?&]type=template`)
/** What a type checker may be handed. The script of a Vue component reaches it as a module of its own. */
const checkedId = /\.(?:[cm]?ts|tsx|vue)(?:\?|$)/
const dataName = /\.(?:css|less|s[ac]ss|json|svg|png|jpe?g|gif|webp|avif|woff2?|wasm)$/
const bundlersOwn = /^\0(?:vite|rolldown)[/:]|^\0commonjsHelpers|\?commonjs-|\/vite\/dist\/client\//
const dataType = /^(?:json|text|base64|dataurl|binary|bytes|asset|copy|empty|css)$/

/** For the bundler's native filter. Coarser than `passFor`. */
export function idFilterFor(stage: Stage, hasTypeChecker: boolean): { include?: RegExp[]; exclude?: RegExp[] } {
  if (stage === 'source') return { exclude: [dataName, bundlersOwn] }
  return { include: hasTypeChecker ? [componentId, checkedId] : [componentId] }
}

/** Gives `undefined` if the stage has nothing to do with the module. */
export function passFor(stage: Stage, id: string, hasTypeChecker: boolean, moduleType = ''): Pass | undefined {
  const { name, query } = parseId(id)
  if (bundlersOwn.test(id) || isAssetQuery(query) || dataType.test(moduleType)) return undefined
  const isComponent = componentName.test(name)
  const isTemplate = /(?:^|&)type=template(?:&|$)/.test(query)
  // Vue serves a compiled script as a module of its own, and its comments are still there at the first stage.
  const isScriptPart = isComponent && /(?:^|&)type=script(?:&|$)/.test(query)
  if (hasTypeChecker && checkedId.test(id)) {
    if (stage === 'source') return undefined
    // Types can still be there: a checker may be set to emit declarations only.
    const language = languageOf(id)
    const isTyped = language === 'ts' || language === 'tsx'
    return { language: isTyped ? language : moduleType === 'ts' ? 'ts' : 'js', isCompiled: true, isOnlyPass: true }
  }
  if (stage === 'compiled') {
    if (!isTemplate && (!isComponent || isScriptPart)) return undefined
    return { language: moduleType === 'ts' ? 'ts' : 'js', isCompiled: true }
  }
  const language = isTemplate ? undefined : languageOf(id)
  if (!language) return undefined
  const isTyped = language === 'js' && (moduleType === 'ts' || moduleType === 'tsx')
  return { language: isTyped ? moduleType : language, isCompiled: isScriptPart }
}

/** The compiler must not take the compiled code for the text that other modules import. */
const compiledMark = 'logshake-compiled'

export function requestFor(context: TransformPluginContext, module: PassedModule, bundler: Bundler): TransformRequest {
  const { id, code, language, isCompiled } = module
  const ownId = isCompiled ? `${id}${id.includes('?') ? '&' : '?'}${compiledMark}` : id
  let inputMap: { value: InputMap | undefined } | undefined
  return {
    id: ownId,
    code,
    language,
    mayMeetEsbuild: true,
    shortcuts: bundler.shortcuts,
    loadsOnDemand: bundler.loadsOnDemand,
    read: bundler.read,
    onRead: bundler.onRead,
    resolve: (specifier, importer, kind) => bundler.resolve(specifier, importer === ownId ? id : importer, kind),
    inputMap: () => (inputMap ??= { value: isAsWritten(module) ? undefined : mapToFile(context, module) }).value,
  }
}

export const originalOf = (module: PassedModule): string | undefined =>
  mayHaveLostComments(module) ? readOriginal(module.id) : undefined

/** Whether another tool had the file before any pass of ours. @rollup/plugin-typescript compiles as it loads. */
function mayHaveLostComments(module: PassedModule): boolean {
  if (module.isCompiled) return module.isOnlyPass === true || !languageOf(parseId(module.id).name)
  return (module.language === 'ts' || module.language === 'tsx') && !isAsWritten(module)
}

function mapToFile(context: TransformPluginContext, { id, code }: PassedModule): InputMap | undefined {
  const original = readOriginal(id)
  const map = context.getCombinedSourcemap()
  return original === undefined ? map : mapToOriginal(code, original, map)
}

/** Whether the code needs no input map. A bundler makes a costly one even for code that no plugin has touched. */
export const isAsWritten = ({ id, code, isCompiled }: PassedModule): boolean =>
  !isCompiled && !differsFromDisk(id, code)

function differsFromDisk(id: string, code: string): boolean {
  const { name, isVirtual } = parseId(id)
  if (isVirtual) return false
  try {
    const missing = statSync(name).size - Buffer.byteLength(code)
    // Bundlers drop a byte-order mark.
    return missing !== 0 && missing !== 3
  } catch {
    return false
  }
}
