import type { Findings, SiteFinding } from '@logshake/compiler'

export const site = (facts: Partial<SiteFinding> = {}): SiteFinding => ({
  line: 1,
  column: 1,
  by: 'binding',
  library: 'logshake',
  logger: 'shop',
  level: 'debug',
  verdict: 'removed',
  key: 'stripBelow',
  text: "log.debug('x')",
  bytes: 14,
  droppedCalls: [],
  ...facts,
})

export const found = (file: string, facts: Partial<Findings> = {}): Findings => ({
  file,
  sites: [],
  escapes: [],
  lookAlikes: [],
  diagnostics: [],
  labels: [],
  ...facts,
})

/** Has every key of the report's format. */
export const sample = [
  found('src/main.ts', {
    sites: [
      site({ line: 10, text: 'log.debug(explain(query))', bytes: 25, droppedCalls: ['explain'] }),
      site({ line: 9, labels: ['db'], verdict: 'guarded', key: 'labels.db', text: "log.at(L.db, 'x')", bytes: 17 }),
      site({ line: 9, column: 30, verdict: 'left', key: 'default', reason: 'reassigned', survives: true }),
    ],
    escapes: [{ line: 12, column: 5, library: 'logshake', logger: 'shop', text: 'use(log)', removable: true }],
    lookAlikes: [{ line: 14, column: 3, text: "this.say('x')", config: { calls: { 'this.say': 'debug' } } }],
    labels: ['db'],
  }),
  found('src/cli.ts', {
    sites: [
      site({ level: undefined, verbosity: 0, verdict: 'inlined', key: 'logshake-keep', text: 'say(0)', bytes: 6 }),
    ],
    diagnostics: [
      {
        file: 'src/cli.ts',
        line: 2,
        column: 8,
        code: 'kept-argument',
        severity: 'warning',
        message: 'An effect',
        fix: 'Move it.',
      },
    ],
  }),
]
