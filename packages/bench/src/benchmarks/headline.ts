// The workload behind log-lazy's headline figure: debug and info are costly and off, warn and error are cheap and on.
import type { Benchmark } from '../benchmark.js'
import { noLogs } from '../loops/hot-loop.js'
import { checkedPasses, type Loop, loopSubjects, type Variant } from '../loops/subject.js'

const loop: Loop = {
  source: logs => `
    const data = {
      users: Array.from({ length: 100 }, (_, id) => ({ id, name: 'User ' + id, email: id + '@example.com', active: id % 2 === 0 })),
    }
    export function run(passes) {
      let active = 0
      for (let i = 0; i < passes; i++) {
        if (data.users[i % 100].active) active++
        ${logs}
      }
      return active
    }`,
  result: checkedPasses / 2,
  // Microseconds for 1,000 passes.
  perNanosecond: 1,
}

const logsWith = (arrow: string): string => `
  log.debug(${arrow}\`state: \${JSON.stringify(data)}\`)
  log.info(${arrow}\`\${data.users.filter(user => user.active).length} active users\`)
  log.warn(${arrow}\`slow pass \${i}\`)
  if (i % 100 === 0) log.error(${arrow}\`failed pass \${i}\`)`

const written = checkedPasses + checkedPasses / 100
const lazy: Pick<Variant, 'logs' | 'records'> = {
  logs: logsWith('() => '),
  records: [written, written + 2 * checkedPasses],
}

const variants: Variant[] = [
  { ...lazy, name: 'log-lazy', logger: 'logLazy' },
  { ...lazy, name: 'log-lazy, eager', logger: 'logLazy', logs: logsWith('') },
  { ...lazy, name: 'logshake, no plugin', logger: 'logshake' },
  {
    ...lazy,
    name: 'logshake, guarded',
    logger: 'logshake',
    plugin: { stripBelow: 'silly' },
    built: { lacks: /\.debug\(/ },
  },
  {
    ...lazy,
    name: 'logshake, removed',
    logger: 'logshake',
    plugin: { stripBelow: 'warn' },
    built: { lacks: /state:|active users/ },
    records: [written, written],
  },
  noLogs,
]

export const headline: Benchmark = {
  name: 'headline',
  prepare: async setting => [
    {
      title: "log-lazy's workload, 1,000 passes",
      unit: 'µs',
      rounds: 11,
      subjects: await loopSubjects(setting, loop, variants),
      targets: ['logshake, guarded', 'logshake, removed'].map(subject => ({
        subject,
        beside: ['log-lazy'],
        atMost: 1,
      })),
    },
  ],
}
