import { expect, test } from 'vitest'
import { allBundlers, build, createProject, run } from '../support/index.js'
import { writeSampleApp } from '../support/sample-app.js'

const [withLogs, withoutLogs] = [true, false].map(logs => {
  const dir = createProject()
  writeSampleApp(dir, 60, { logs })
  return dir
}) as [string, string]

test.each(allBundlers)('with every log removed, %s ships no more than if nobody had logged', async bundler => {
  const settings = { minify: true, platform: 'browser' } as const
  const stripped = await build(bundler, { dir: withLogs, ...settings })
  const twin = await build(bundler, { dir: withoutLogs, options: false, ...settings })
  expect(stripped.code).not.toMatch(/GONE|logshake|JSON/)
  expect(stripped.code.length).toBeLessThanOrEqual(twin.code.length)
  expect(stripped.warnings).toEqual([])
  expect((await run(stripped.file)).stdout).toBe((await run(twin.file)).stdout)
})
