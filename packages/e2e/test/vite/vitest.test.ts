import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run } from '../support/index.js'

test('under Vitest, a logger can be mocked or spied on, and the toggles still hold', async () => {
  const dir = createProject({
    'node_modules/.keep': '',
    'vite.config.js': `import logshake from 'logshake/vite'
      export default { plugins: [logshake({ levels: { debug: false, trace: true } })] }`,
    'log.js': `import { createLogger } from 'logshake'
      export const records = []
      export const log = createLogger('app', { sink: record => records.push(record.args[0]) })`,
    'work.js': `import { log } from './log.js'
      export function work() { log.debug('removed'); log.trace('always'); log.warn('kept') }`,
    'mock.test.js': `import { expect, test, vi } from 'vitest'
      import { log } from './log.js'
      import { work } from './work.js'
      vi.mock('./log.js', () => ({ log: { trace: vi.fn(), warn: vi.fn() } }))
      test('mock', () => { work(); expect(log.warn).toHaveBeenCalledWith('kept') })`,
    'spy.test.js': `import { expect, test, vi } from 'vitest'
      import { log, records } from './log.js'
      import { work } from './work.js'
      test('spy', () => {
        const warn = vi.spyOn(log, 'warn')
        work()
        expect(warn).toHaveBeenCalledOnce()
        expect(records).toEqual(['always', 'kept'])
      })`,
  })
  const vitest = join(dir, 'node_modules/vitest')
  symlinkSync(join(e2eRoot, '../../node_modules/vitest'), vitest, 'junction')
  const { stdout } = await run(join(vitest, 'vitest.mjs'), { cwd: dir, args: ['run'] })
  expect(stdout).toContain('2 passed')
})
