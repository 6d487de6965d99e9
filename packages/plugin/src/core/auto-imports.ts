import type { AutoImport } from '@logshake/compiler'
import { readScript } from '../config/text.js'

/** Gives the import that another tool will add to a file for a name that the file never declares. */
export type AutoImporter = (name: string, file: string) => Promise<AutoImport | undefined>

type Transform = (this: object, code: string, id: string) => Promise<{ code: string } | string | null | undefined>

interface ImportingPlugin {
  name: string
  transformInclude?(id: string): boolean
  transform: Transform | { handler: Transform }
}

const pluginNames = ['unplugin-auto-import', 'unimport']

const blocksBesideScript = /<template[^]*<\/template>|<style[^]*?<\/style>/g

/** In a template, a component's own `log` wins over the auto-import. Any mention but `log.…` may declare one. */
function mayHaveOwn(name: string, file: string): boolean {
  if (!file.endsWith('.vue')) return true
  const script = readScript(file).replace(blocksBesideScript, '')
  const hasOptions = /<script(?![^>]*\bsetup\b)|\bdefineOptions\b/.test(script)
  if (!hasOptions) return false
  const mention = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$]|\\s*\\??\\.)`)
  return mention.test(script) || /\b(?:mixins|extends)\b|\bsrc=|\.\.\./.test(script)
}

/** Shows a tool a file that only uses the name, and reads the import that it adds. So all its options hold. */
export function askingImporter(addImports: Transform): AutoImporter {
  return async (name, file) => {
    const inTemplate = /^_ctx\.(.+)/.exec(name)?.[1]
    if (inTemplate && mayHaveOwn(inTemplate, file)) return undefined
    const wanted = inTemplate ? `__unimport_${inTemplate}` : name
    const result = await addImports.call({}, `${name}.member;\n`, file)
    const code = typeof result === 'string' ? result : (result?.code ?? '')
    for (const [, clause, , specifier] of code.matchAll(/\bimport\s+([^'"]+?)\s+from\s*(['"])(.+?)\2/g)) {
      // `log`, `* as log`, `{ log }` or `{ logger as log }`
      const [, brace, exported, local] = /^(\{\s*)?(?:(\S+) as )?([^\s}]+)\s*\}?$/.exec(clause!) ?? []
      if (local === wanted) return { specifier: specifier!, name: exported ?? (brace ? name : 'default') }
    }
    return undefined
  }
}

/** These plugins run last and keep their table of names to themselves. */
export function findAutoImporter(plugins: readonly unknown[]): AutoImporter | undefined {
  const plugin = (plugins as (ImportingPlugin | undefined)[]).find(one => pluginNames.includes(one?.name ?? ''))
  if (!plugin) return undefined
  const { transform } = plugin
  const handler = typeof transform === 'function' ? transform : transform.handler
  return askingImporter(async (code, id) =>
    plugin.transformInclude?.(id) === false ? undefined : handler.call({}, code, id),
  )
}
