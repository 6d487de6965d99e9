import { expect, test } from 'vitest'
import {
  debugApp,
  effectModule,
  escapeModule,
  expectMarksMapped,
  loggerModule,
  mappedModule,
  reportedSites,
  smallApp,
} from './apps.js'
import type { BuildOptions, Built } from './build.js'
import { createProject } from './project.js'
import { run } from './run.js'

/** What every adapter must do, whatever its bundler. */
export function testAdapter(build: (options: BuildOptions) => Promise<Built>): void {
  test('the source map leads to the original line and column', async () => {
    const dir = createProject({ 'log.js': loggerModule, 'main.js': `import './é 1.ts'`, 'é 1.ts': mappedModule })
    expectMarksMapped(await build({ dir, sourcemap: true }), '1.ts', mappedModule)
  })

  test('the config file decides, and records and the report name the site', async () => {
    const config = `export default { sites: true as boolean, report: 'report.json' }`
    const dir = createProject({ ...smallApp, 'logshake.config.ts': config })
    const { file, code } = await build({ dir, options: { report: undefined } })
    expect(code).not.toContain('DETAIL')
    expect((await run(file)).lines).toEqual(['kept main.js:3:1'])
    expect(reportedSites(dir)).toEqual(['main.js:2:1 removed', 'main.js:3:1 guarded'])
  })

  test("a warning goes through the bundler's channel, once", async () => {
    const { warnings } = await build({ dir: createProject({ 'log.js': loggerModule, 'main.js': effectModule }) })
    expect(warnings).toHaveLength(1)
    expect(warnings[0]).toContain('main.js:3:')
    expect(warnings[0]).toContain('[kept-argument]')
  })

  test('strict fails the build with file, line and reason', async () => {
    const dir = createProject({ 'log.js': loggerModule, 'main.js': escapeModule })
    await expect(build({ dir, options: { strict: true } })).rejects.toThrow(/main\.js:3:.*\[logger-escapes\]/)
  })

  test('a misspelt key in the config stops the build', async () => {
    const dir = createProject({ ...smallApp, 'logshake.config.json': { stripBellow: 'warn' } })
    await expect(build({ dir })).rejects.toThrow(/logshake\.config\.json.*stripBellow/)
  })

  test('an app whose debug calls are all removed ships without the package', async () => {
    const { code, warnings } = await build({ dir: createProject(debugApp), options: { adopt: ['debug'] } })
    expect(code).not.toMatch(/GONE|humanize/)
    expect(warnings).toEqual([])
  })
}
