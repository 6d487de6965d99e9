import type { Benchmark, Comparison, Setting } from '../benchmark.js'
import { first, hotLoop, second, twoLogs } from '../loops/hot-loop.js'
import { loopSubjects } from '../loops/subject.js'

type Calls = [test: string, call: string][]

async function compare(setting: Setting, logger: 'pino' | 'debug', calls: Calls): Promise<Comparison> {
  const untouched = { logger, logs: calls.map(([, call]) => call).join('\n'), records: twoLogs }
  const byHand = `${logger}, guarded by hand`
  const adopted = `${logger}, adopted`
  return {
    title: `Two eager ${logger} calls that are off`,
    unit: 'ns',
    rounds: 11,
    subjects: await loopSubjects(setting, hotLoop, [
      { ...untouched, name: byHand, logs: calls.map(([test, call]) => `if (${test}) ${call}`).join('\n') },
      {
        ...untouched,
        name: adopted,
        plugin: { adopt: [logger], stripBelow: 'silly' },
        built: { has: /\.(?:isLevelEnabled|enabled|silent)\b/ },
      },
      { ...untouched, name: `${logger}, untouched` },
    ]),
    targets: [{ subject: adopted, beside: [byHand], atMost: 2 }],
  }
}

export const adopted: Benchmark = {
  name: 'adopted',
  prepare: async setting => [
    await compare(setting, 'pino', [
      [`log.isLevelEnabled('debug')`, `log.debug(${first})`],
      [`log.isLevelEnabled('trace')`, `log.trace(${second})`],
    ]),
    await compare(setting, 'debug', [
      ['log.enabled', `log(${first})`],
      ['log.enabled', `log(${second})`],
    ]),
  ],
}
