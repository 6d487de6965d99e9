// Each is the source of a module that exports `log`, and `setOn` to switch the loop's logs. Warnings and errors
// always write. A record is counted in `output` and goes nowhere.

const counting = `export const output = { records: 0 }
const count = () => { output.records++ }`

export const loggers = {
  none: `${counting}
    export const setOn = () => {}`,

  logshake: `import { configure, createLogger } from 'logshake'
    ${counting}
    export const log = createLogger('app', { level: 'warn', sink: count })
    export const setOn = isOn => configure({ filter: isOn ? 'all' : 'warn' })`,

  pino: `import pino from 'pino'
    ${counting}
    export const log = pino({ level: 'warn' }, { write: count })
    export const setOn = isOn => { log.level = isOn ? 'trace' : 'warn' }`,

  debug: `import debug from 'debug'
    ${counting}
    debug.log = count
    export const log = debug('app')
    export const setOn = isOn => debug.enable(isOn ? 'app' : '')`,

  logtape: `import { configureSync, getLogger } from '@logtape/logtape'
    ${counting}
    export const setOn = isOn => configureSync({
      reset: true,
      sinks: { count },
      loggers: [
        { category: 'app', lowestLevel: isOn ? 'trace' : 'warning', sinks: ['count'] },
        { category: ['logtape', 'meta'], lowestLevel: 'error' },
      ],
    })
    setOn(false)
    export const log = getLogger('app')`,

  logLazy: `import makeLog from 'log-lazy'
    ${counting}
    export const log = makeLog({
      level: 'production',
      log: { error: count, warn: count, info: count, debug: count, trace: count },
    })
    export const setOn = isOn => { log.level = isOn ? 255 : 7 }`,

  bitlogr: `import { LOGR } from '@knev/bitlogr'
    ${counting}
    const instance = LOGR.get_instance()
    instance.handler = count
    export const log = instance.create({ labels: { DEBUG: 1, TRACE: 2 } })
    export const setOn = isOn => instance.toggle(log.l, { DEBUG: isOn, TRACE: isOn })`,
}
