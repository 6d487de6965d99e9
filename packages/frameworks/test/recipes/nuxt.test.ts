import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createProject } from '../support/index.js'
import { marksIn } from '../support/marks.js'
import { runOnNode24, testOnNode24 } from '../support/node24.js'
import { calls, filesOf, logger, marksOf, recipesRoot, showingDebug } from './page.js'

const visitor = `import { createServer } from 'node:http'
import { listener } from './.output/server/index.mjs'
const server = createServer(listener).listen(0, '127.0.0.1', async () => {
  for (const path of ['/', '/api/auto', '/api/named']) {
    console.log('status', (await fetch('http://127.0.0.1:' + server.address().port + path)).status)
  }
  process.exit()
})`

testOnNode24('Nuxt: the app and the server routes are compiled, with auto-imports and one summary', async () => {
  const dir = createProject(
    {
      ...filesOf('Nuxt'),
      'logshake.config.json': {
        strict: true,
        report: 'report.json',
        overrides: [{ environments: 'server', files: 'app/utils/total.ts', stripBelow: 'debug' }],
      },
      'shared/utils/log.ts': logger,
      'app/utils/total.ts': `export function total(): number { log.debug('KEPT_onServer'); return 1 }`,
      'app/utils/named.ts': `import { log } from '#imports'\nexport function named() { ${calls('named')} }`,
      'app/app.vue': `<script setup lang="ts">\n${calls('app')}\nnamed()\n</script>\n<template><p @click="log.debug('GONE_template')">{{ total() }}</p></template>`,
      'server/utils/db.ts': `export const dbLog = log.child('db')`,
      'server/api/auto.ts': `export default defineEventHandler(() => { ${calls('route')} dbLog.debug('GONE_db'); return 1 })`,
      'server/api/named.ts': `import { log } from '#imports'\nexport default defineEventHandler(() => { ${calls('api')} return 1 })`,
      'visit.js': visitor,
    },
    recipesRoot,
  )
  const { stdout, stderr } = await runOnNode24(join(recipesRoot, 'node_modules/nuxt/bin/nuxt.mjs'), {
    cwd: dir,
    args: ['build'],
    env: { NITRO_PRESET: 'node-listener', NUXT_TELEMETRY_DISABLED: '1', TEST: '', VITEST: '' },
  })
  const onServer = ['KEPT_api', 'KEPT_app', 'KEPT_named', 'KEPT_onServer', 'KEPT_route']
  expect(marksIn(join(dir, '.output/public'))).toEqual(['KEPT_app', 'KEPT_named'])
  // Vue has a constant named KEPT_ALIVE.
  expect(marksIn(join(dir, '.output/server')).filter(mark => mark !== 'KEPT_ALIVE')).toEqual(onServer)
  expect((stdout + stderr).match(/logshake: \d+ removed/g)).toEqual(['logshake: 7 removed'])
  const { sites } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
  expect(sites.filter(({ file }) => !/^(?:app|server)\//.test(file))).toEqual([])

  const visit = await runOnNode24(join(dir, 'visit.js'), { env: showingDebug })
  expect(marksOf(visit.stdout)).toEqual(onServer)
  expect(visit.stdout.match(/(?<=status )\d+/g)).toEqual(['200', '200', '200'])
})
