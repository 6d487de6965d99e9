import type { LogRecord, Sink } from '@logshake/runtime'
import { escapeControls } from '../safe-text.js'
import { textFormatter } from '../text-line.js'
import { checkFunction } from '../wrap.js'
import { flushThrough, standardStreams } from './flush.js'

export interface DebugInstance {
  (format: string, text: string): unknown
  enabled?: boolean
}

export interface DebugModule {
  (namespace: string): DebugInstance
  enable(namespaces: string): void
}

const MAX_INSTANCES = 1000

/**
 * Forwards to `debug`, with the level and the fields in the text. Given the module, each logger's name is a
 * namespace; given one instance, all goes to it.
 */
export function toDebug(debug: DebugModule | DebugInstance): Sink {
  checkFunction('toDebug(debug)', 'debug', debug)
  const isModule = 'enable' in debug
  const format = textFormatter({ time: false, name: !isModule })
  const instances = new Map<string, DebugInstance>()

  const instanceFor = (name: string): DebugInstance => {
    if (!isModule) return debug
    if (!instances.has(name)) {
      // Names may hold request ids.
      if (instances.size === MAX_INSTANCES) instances.clear()
      // debug puts the namespace into the format.
      instances.set(name, debug(escapeControls(name).replaceAll('%', '%%') || 'logshake'))
    }
    return instances.get(name)!
  }
  const write = (record: LogRecord): void => {
    const instance = instanceFor(record.name)
    if (instance.enabled === false) return
    instance('%s', format(record))
  }
  return Object.assign(write, { flush: () => flushThrough(...standardStreams()) })
}
