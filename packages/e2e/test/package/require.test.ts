import { expect, test } from 'vitest'
import { allBundlers, build, createProject, run } from '../support/index.js'

// Some bundlers follow the `require` condition to the CommonJS file, and others take the ES module.
test.each(allBundlers)('%s strips a required logger, and an import configures it', async bundler => {
  const dir = createProject({
    'main.js': `import { configure } from 'logshake'\nimport work from './work.cjs'
      configure({ sink: record => console.log('sink:', record.args[0]) })\nwork()`,
    'work.cjs': `const log = require('logshake').createLogger('app')
      module.exports = () => { log.debug('a removed text'); log.warn('kept') }`,
  })
  const { code, file } = await build(bundler, { dir })
  expect(code).not.toContain('a removed text')
  expect((await run(file)).lines).toEqual(['sink: kept'])
})
