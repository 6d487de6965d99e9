// Plain relative imports are looked up on disk. Here the bundler leads one elsewhere, to a logger.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { impostorModule, loggerModule } from '../support/apps.js'
import { build, createProject } from '../support/index.js'

const app = {
  'main.js': `import { log } from './out.js'\nlog.debug(1, 'DETAIL')`,
  'out.js': impostorModule,
  'out.mjs': loggerModule,
}

describe.each(['webpack', 'rspack'] as const)('%s', bundler => {
  const ways: Record<string, (config: any, dir: string) => unknown> = {
    'an alias of the import': ({ resolve }, dir) => (resolve.alias = { './out.js': join(dir, 'out.mjs') }),
    'an alias of the ending': ({ resolve }) => (resolve.extensionAlias = { '.js': ['.mjs', '.js'] }),
    'an alias for ES modules': ({ resolve }, dir) =>
      (resolve.byDependency = { esm: { alias: { './out.js': join(dir, 'out.mjs') } } }),
    ...(bundler === 'webpack' && {
      'an alias of the file': ({ resolve }, dir) => (resolve.alias = { [join(dir, 'out.js')]: join(dir, 'out.mjs') }),
      'a rule': ({ module }) => module.rules.push({ resolve: { extensionAlias: { '.js': ['.mjs', '.js'] } } }),
    }),
  }

  test.each(Object.keys(ways))('a file is compiled if %s brings it a logger', async way => {
    const dir = createProject(app)
    const { code } = await build(bundler, { dir, configure: config => void ways[way]!(config, dir) })
    expect(code).not.toContain('DETAIL')
  })
})
