import assert from 'node:assert/strict'
import type { Benchmark } from '../benchmark.js'
import { bundle } from '../bundlers/bundle.js'
import { folderFor, writeFiles } from '../files.js'
import { first, hotLoop, noLogs, second, twoLogs } from '../loops/hot-loop.js'
import { loopSubjects, type Variant } from '../loops/subject.js'

const thunks = `log.debug(() => ${first}); log.trace(() => ${second})`
const ours = { logger: 'logshake', logs: thunks, records: twoLogs } as const
const guarded = { ...ours, plugin: { stripBelow: 'silly' }, built: { has: /\$on/, lacks: /\.debug\(/ } }

const logshake: Variant[] = [
  { ...ours, name: 'logshake, removed', plugin: {}, built: { lacks: /pass |order / }, records: [0, 0] },
  { ...guarded, name: 'logshake, guarded' },
  { ...guarded, name: 'logshake, guarded, once on', wasOn: true },
  { ...ours, name: 'logshake, no plugin' },
  { ...ours, name: 'logshake, no plugin, once on', wasOn: true },
]

const peers: Variant[] = (
  [
    ['pino, format arguments', 'pino', `log.debug('pass %d: sum %d', i, sum); log.trace('order %j', order)`],
    ['pino, eager', 'pino', `log.debug(${first}); log.trace(${second})`],
    ['debug', 'debug', `log('pass %d: sum %d', i, sum); log('order %o', order)`],
    ['LogTape', 'logtape', 'log.debug(l => l`pass ${i}: sum ${sum}`); log.trace(l => l`order ${order}`)'],
    ['log-lazy', 'logLazy', thunks],
    ['BitLOGR', 'bitlogr', `log.log(1, () => [${first}]); log.log(2, () => [${second}])`],
  ] as const
).map(([name, logger, logs]) => ({ name, logger, logs, records: twoLogs }))

const peersOnceOn = peers.map(peer => ({ ...peer, name: `${peer.name}, once on`, wasOn: true }))

/** With its logs removed, the program must be the one that never had any, to the byte. */
async function checkSameCode(dir: string): Promise<void> {
  const build = (name: string, main: string): Promise<string> => {
    const log = `import { createLogger } from 'logshake'\nexport const log = createLogger('app')`
    writeFiles(folderFor(dir, name), { 'log.js': log, 'main.js': main })
    return bundle(folderFor(dir, name), { plugin: {}, platform: 'node' })
  }
  assert.equal(
    await build('with logs', `import { log } from './log.js'\n${hotLoop.source(thunks)}`),
    await build('without logs', hotLoop.source('')),
  )
}

export const disabled: Benchmark = {
  name: 'disabled',
  async prepare(setting) {
    await checkSameCode(setting.dir)
    const neverOn = peers.map(({ name }) => name)
    const onceOn = peersOnceOn.map(({ name }) => name)
    return [
      {
        title: 'A loop with two logs that are off',
        unit: 'ns',
        rounds: 11,
        subjects: await loopSubjects(setting, hotLoop, [noLogs, ...logshake, ...peers, ...peersOnceOn]),
        targets: [
          { subject: 'logshake, guarded', beside: neverOn, atMost: 0.25 },
          { subject: 'logshake, guarded, once on', beside: onceOn, atMost: 0.25 },
          { subject: 'logshake, guarded', beside: [noLogs.name], atMost: 1.5 },
          { subject: 'logshake, guarded, once on', beside: [noLogs.name], atMost: 1.5 },
          { subject: 'logshake, no plugin', beside: neverOn, atMost: 1 },
          { subject: 'logshake, no plugin, once on', beside: onceOn, atMost: 1 },
        ],
      },
    ]
  },
}
