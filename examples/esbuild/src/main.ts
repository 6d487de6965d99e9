import { L, log } from './log.js'

const known = new Map<number, number>()

function fibonacci(n: number): number {
  log.at(L.steps, () => `computing term ${n}`) // removed
  if (!known.has(n)) known.set(n, n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2))
  return known.get(n)!
}

log.debug('starting with an empty cache') // removed
log.info('term 30 is', fibonacci(30)) // guarded
log.at(L.cache, 'terms kept:', () => known.size) // guarded
