// Writes JSON lines to a file, in a new process.

/** What pino's loggers and logshake's have in common. */
interface MeasuredLogger {
  info(...args: unknown[]): void
  error(...args: unknown[]): void
  child(fields: Record<string, unknown>): MeasuredLogger
}

const cart = {
  user: { id: 1, roles: ['admin', 'dev'], address: { city: 'London', zip: 'N1' } },
  items: Array.from({ length: 10 }, (_, index) => ({ sku: `sku-${index}`, count: index, price: index * 1.25 })),
}
const error = new Error('declined')
error.stack = ['Error: declined', ...Array<string>(6).fill('    at pay (file:///shop/src/payments.js:12:9)')].join('\n')
const request = { requestId: 'a1b2c3d4-e5f6', method: 'GET', url: '/api/orders/7' }

let newest: MeasuredLogger | undefined
const works = {
  message: (log: MeasuredLogger) => log.info('order paid'),
  format: (log: MeasuredLogger, index: number) => log.info('order %d paid by %s', index, 'card'),
  fields: (log: MeasuredLogger, index: number) => log.info({ order: index, via: 'card', ok: true }, 'paid'),
  nested: (log: MeasuredLogger) => log.info(cart, 'cart'),
  error: (log: MeasuredLogger) => log.error(error, 'failed'),
  child: (log: MeasuredLogger, index: number) => void (newest = log.child({ user: index })),
  request: (log: MeasuredLogger, index: number) => log.child({ user: index }).info('done'),
}

export interface WriteJob {
  logger: 'pino' | 'logshake'
  work: keyof typeof works
  file: string
  buffer: number
  /** Done twice: to warm up, and timed. */
  count: number
}

const { logger, work, file, buffer, count } = JSON.parse(process.argv[2]!) as WriteJob

async function open(): Promise<{ root: MeasuredLogger; flush(): unknown }> {
  if (logger === 'pino') {
    const { default: pino } = await import('pino')
    const destination = pino.destination({ dest: file, sync: true, minLength: buffer })
    return {
      root: pino({ base: { name: 'app' } }, destination) as MeasuredLogger,
      flush: () => destination.flushSync(),
    }
  }
  const [{ createLogger }, { jsonSink }] = await Promise.all([import('logshake'), import('logshake/sinks')])
  const sink = jsonSink({ file, buffer })
  return { root: createLogger('app', { sink }), flush: sink.flush }
}

const { root, flush } = await open()
const log = root.child(request)
const perform = works[work]

function repeat(): void {
  for (let index = 0; index < count; index++) perform(log, index)
}

repeat()
const start = performance.now()
repeat()
const nanoseconds = ((performance.now() - start) * 1e6) / count
newest?.info('the newest child')
await flush()
console.log(JSON.stringify(nanoseconds))
