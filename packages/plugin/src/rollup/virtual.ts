import { existsSync } from 'node:fs'
import type { PluginContext } from 'rollup'
import { parseId } from '../core/ids.js'

/** Some plugins hold a module back until all others are transformed, the one that waits for it included. */
const patienceInSeconds = 10

/**
 * Reads modules that other plugins make. The bundler's `load` ends only after the module's transform, which in an
 * import cycle waits for the reader. So the text is taken as it enters that transform.
 */
export class VirtualModules {
  readonly #texts = new Map<string, string>()
  readonly #readers = new Map<string, (text: string | undefined) => void>()
  readonly #reading = new Map<string, Promise<string | undefined>>()

  noteTransform(id: string, code: string): void {
    this.#readers.get(id)?.(code)
    if (!isOnDisk(id)) this.#texts.set(id, code)
  }

  read(context: PluginContext, id: string): Promise<string | undefined> | string {
    let reading = this.#texts.get(id) ?? this.#reading.get(id)
    if (reading === undefined) this.#reading.set(id, (reading = this.#load(context, id)))
    return reading
  }

  #load(context: PluginContext, id: string): Promise<string | undefined> {
    return new Promise(settle => {
      const timer = setTimeout(() => {
        context.warn({
          code: 'module-unavailable',
          message:
            `${JSON.stringify(id)} did not load within ${patienceInSeconds} seconds, so calls on a logger that it ` +
            'exports are left as they are [module-unavailable]\n  If it exports one, make that logger in a file.',
        })
        settle(undefined)
      }, patienceInSeconds * 1000)
      const finish = (text: string | undefined): void => {
        clearTimeout(timer)
        settle(text)
      }
      this.#readers.set(id, finish)
      context.load({ id }).then(
        module => finish(module?.code ?? undefined),
        () => finish(undefined),
      )
    })
  }
}

/** Plugins also make up absolute paths. */
export function isOnDisk(id: string): boolean {
  const { name, isVirtual } = parseId(id)
  return !isVirtual && existsSync(name)
}
