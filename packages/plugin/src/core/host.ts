import type { ImportKind, Module, SharingHost } from '@logshake/compiler'
import { readScript } from '../config/text.js'
import { SharedQueue } from '../skim/shared-queue.js'
import type { AutoImporter } from './auto-imports.js'
import { parseId } from './ids.js'
import type { Modules } from './modules.js'
import { swapped } from './swapped.js'
import { searchScripts } from './search.js'

type Awaitable<Value> = Value | Promise<Value>

/** What the compiler needs from a bundler. A rejection counts as `undefined`: the bundler reports it itself. */
export interface Bundler {
  /** Gives the id that an import leads to, that of `swapped`, or `undefined` for what is external, built in or not found. */
  resolve(specifier: string, importer: string, kind: ImportKind): Awaitable<string | undefined>
  /** What can be said about imports without a round trip to the bundler. */
  shortcuts?: Shortcuts | undefined
  /** Gives the text of a module that is no file on disk. */
  read?: ((id: string) => Awaitable<string | undefined>) | undefined
  /** A dev server, which may never be asked for the target of an `import()`. */
  loadsOnDemand?: boolean | undefined
  autoImporter?: AutoImporter | undefined
  /** Hears the text that was read from a file, which may since have been saved again. */
  onRead?: ((id: string, text: string) => void) | undefined
}

export interface Shortcuts {
  /** Gives what `resolve` would if that finds a file, or `undefined` where the bundler has to be asked. */
  locate(specifier: string, importer: string): string | undefined
  /** Whether no alias or plugin can take the import. */
  isOrdinary(specifier: string, importer: string): boolean
  /** Whether resolving the import can print a warning that the build itself would not, if no such package is installed. */
  mayWarnInVain?(specifier: string, importer: string, kind: ImportKind): boolean
}

export function createHost(modules: Modules, bundler: Bundler): SharingHost {
  const moduleAt = (id: string | undefined): Module | undefined =>
    id === swapped.id ? swapped : id ? modules.script(id) : undefined
  return {
    locate(specifier, importer) {
      const id = bundler.shortcuts?.locate(specifier, importer.id)
      return id === undefined ? undefined : modules.script(id)
    },
    isOrdinary: (specifier, importer) => bundler.shortcuts?.isOrdinary(specifier, importer.id) ?? false,
    mayWarnInVain: (specifier, { id }, kind) =>
      !!bundler.shortcuts?.mayWarnInVain?.(specifier, id, kind) && !modules.installedVersion(specifier, id),
    loadsOnDemand: bundler.loadsOnDemand,
    publishedPackageOf: ({ id }) => modules.publishedPackageOf(id),
    resolve(specifier, importer, kind) {
      if (specifier.startsWith('node:')) return undefined
      const id = orNothing(() => bundler.resolve(specifier, importer.id, kind))
      return typeof id === 'object' ? id.then(moduleAt) : moduleAt(id)
    },
    autoImport: async (name, { id }) => bundler.autoImporter?.(name, parseId(id).name).catch(() => undefined),
    installedVersion: (name, importer) => modules.installedVersion(name, importer.id),
    async search(around, question, test) {
      const folder = around ? modules.packageFolderOf(around.id) : modules.root
      const isInProject = around && !around.isDependency && `${folder}/`.startsWith(`${modules.root}/`)
      if (!folder || isInProject) return []
      return searchScripts(folder, around?.isDependency === true, question, test).map(file => modules.get(file))
    },
    readQueue: rules => new SharedQueue(rules, ({ id }) => (id === swapped.id ? undefined : modules.get(id).file)),
    peek({ id }) {
      if (id === swapped.id) return ''
      const { file } = modules.get(id)
      try {
        return file && readScript(file)
      } catch {
        return undefined
      }
    },
    async read({ id }) {
      if (id === swapped.id) return undefined
      const { file } = modules.get(id)
      // Synchronous, because a bundler keeps the thread pool full, and its transforms wait for this text.
      const text = file && (await orNothing(() => readScript(file)))
      if (text !== undefined) bundler.onRead?.(id, text)
      return text ?? orNothing(() => bundler.read?.(id))
    },
  }
}

function orNothing(ask: () => Awaitable<string | undefined>): Awaitable<string | undefined> {
  try {
    const answer = ask()
    return answer && typeof answer === 'object' ? Promise.resolve(answer).catch(() => undefined) : (answer ?? undefined)
  } catch {
    return undefined
  }
}
