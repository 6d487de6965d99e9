import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { normalizePath } from '../core/ids.js'
import type { Project } from '../core/project.js'
import { type Transformed, type TransformRequest, untouched } from '../core/transform.js'
import { type Kept, withNewOutlook } from '../watch/outlooks.js'

interface Served extends Kept {
  environment: DevEnvironment
  id: string
  /** Absent until the module is served. */
  outcome: string | undefined
  /** Files and virtual ids. It only grows, so that a file which is deleted and restored is still known. */
  restsOn: Set<string>
}

/**
 * An edit to `log.js` can change what is removed from `app.js`, but Vite would serve `app.js` as it was. So after an
 * edit this transforms the dependent modules again, and invalidates only those whose code now differs: an edit to an
 * ordinary component stays a hot update of that component alone.
 */
export class ServedModules {
  readonly #project: Project
  readonly #served = new Map<string, Served>()
  readonly #virtualTexts = new Map<DevEnvironment, Map<string, string | undefined>>()
  readonly #outdated = new Map<DevEnvironment, Set<EnvironmentModuleNode>>()
  /** The files and virtual ids that have changed since the last check began. */
  readonly #unchecked = new Set<string>()
  #lastCheck: Promise<void> = Promise.resolve()
  #changes = 0

  constructor(project: Project) {
    this.#project = project
  }

  async transform(environment: DevEnvironment, id: string, request: TransformRequest): Promise<Transformed> {
    const key = `${environment.name} ${request.id}`
    const restsOn = this.#served.get(key)?.restsOn ?? new Set()
    const served = { environment, id, request, outlook: undefined, outcome: undefined, restsOn }
    this.#served.set(key, served)
    return this.#compile(served)
  }

  async #compile(served: Served): Promise<Transformed> {
    const { request, restsOn } = served
    const changes = this.#changes
    const outlook = await this.#project.skipping.outlookOf(request)
    const result = outlook?.isQuiet
      ? untouched
      : await this.#project.transform({ ...request, needsMap: true, hasOutlook: !!outlook })
    // The change came before it was known what this module rests on.
    if (changes !== this.#changes) return this.#compile(served)
    for (const id of [...result.watchFiles, ...result.dependencies]) restsOn.add(id)
    Object.assign(served, { outlook, outcome: outcomeOf(result) })
    return result
  }

  async readVirtual(environment: DevEnvironment, id: string): Promise<string | undefined> {
    const loaded = await environment.pluginContainer.load(id).catch(() => undefined)
    const text = typeof loaded === 'string' ? loaded : loaded?.code
    const texts = this.#virtualTexts.get(environment) ?? new Map()
    this.#virtualTexts.set(environment, texts.set(id, text))
    return text
  }

  async noteChange(file: string, isEdit: boolean): Promise<void> {
    // The server restarts for these.
    if (this.#project.isConfigFile(file)) return
    this.#changes++
    await this.#project.invalidate(file, isEdit ? 'edit' : undefined)
    const changed = [normalizePath(file)]
    // Nothing tells which files a virtual module is made from.
    for (const [environment, texts] of this.#virtualTexts) {
      for (const [id, text] of texts) if (text !== (await this.readVirtual(environment, id))) changed.push(id)
    }
    for (const id of changed.slice(1)) await this.#project.invalidate(id, 'edit')
    for (const id of changed) this.#unchecked.add(id)
    // One check for all the files that change while another runs, as they do when a branch is checked out.
    const check = (): Promise<void> => {
      const unchecked = [...this.#unchecked]
      this.#unchecked.clear()
      return this.#recheck(unchecked)
    }
    await (this.#lastCheck = this.#lastCheck.then(check, check))
  }

  /** A plugin can replace its virtual module at any time. That shows when the module is transformed again. */
  async noteText(environment: DevEnvironment, id: string, code: string): Promise<void> {
    const known = this.#virtualTexts.get(environment)?.get(id)
    if (known === undefined || known === code || known === (await this.readVirtual(environment, id))) return
    await this.#project.invalidate(id, 'edit')
    await this.#recheck([id])
    for (const module of this.takeOutdated(environment)) await environment.reloadModule(module)
  }

  /** The modules that were invalidated since the last call, for a hot update. */
  takeOutdated(environment: DevEnvironment): EnvironmentModuleNode[] {
    const modules = [...(this.#outdated.get(environment) ?? [])]
    this.#outdated.delete(environment)
    return modules
  }

  async #recheck(changed: string[]): Promise<void> {
    const all = [...this.#served.values()].filter(({ outcome }) => outcome !== undefined)
    const dependants = all.filter(({ restsOn }) => changed.some(id => restsOn.has(id)))
    await Promise.all(
      Array.from(new Set([...dependants, ...(await withNewOutlook(this.#project, all))]), async served => {
        const { environment, id, outcome } = served
        if (outcomeOf(await this.#compile(served)) !== outcome) this.#invalidate(environment, id)
      }),
    )
  }

  #invalidate(environment: DevEnvironment, id: string): void {
    const { moduleGraph } = environment
    const module = moduleGraph.getModuleById(id)
    if (!module) return
    const outdated = this.#outdated.get(environment) ?? new Set()
    this.#outdated.set(environment, outdated)
    // A component's script can be a module of its own.
    for (const part of (module.file && moduleGraph.getModulesByFile(module.file)) || [module]) {
      moduleGraph.invalidateModule(part)
      outdated.add(part)
    }
  }
}

function outcomeOf({ output, findings }: Transformed): string {
  return `${findings?.diagnostics.map(({ code }) => code).join() ?? ''}\n${output?.code}`
}
