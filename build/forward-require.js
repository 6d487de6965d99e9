/** @import { Plugin } from 'rolldown' */

/**
 * Adds the file behind the `require` condition of each entry in a folder, with its types. It only leads on to the ES
 * module, so there is one copy of the plugin. Node skips it; TypeScript needs it in CommonJS projects.
 *
 * @type {(folder: string) => Plugin}
 */
export const forwardRequire = folder => ({
  name: 'forward-require',
  generateBundle(_options, bundle) {
    for (const { isEntry, fileName, name, facadeModuleId, exports } of Object.values(bundle)) {
      if (!isEntry || !fileName.endsWith('.js') || !facadeModuleId.replaceAll('\\', '/').includes(folder)) continue
      const emit = (ending, lines) =>
        this.emitFile({ type: 'asset', fileName: name + ending, source: `${lines.join('\n')}\n` })
      emit('.cjs', [`module.exports = require('./${fileName}')`])
      emit('.d.cts', exports.includes('default') ? typesOfFunction(fileName) : typesOfModule(fileName))
    }
  },
})

const typesOfFunction = file => [
  `import type { default as plugin, Options as Keys } from './${file}' with { 'resolution-mode': 'import' }`,
  'declare const logshake: typeof plugin',
  'declare namespace logshake { type Options = Keys }',
  'export = logshake',
]

const typesOfModule = file => [
  '// @ts-ignore Every supported Node can require an ES module.',
  `export * from './${file}'`,
]
