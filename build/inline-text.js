import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { transformSync } from 'rolldown/utils'

/** @import { Plugin } from 'rolldown' */

/**
 * `import text from 'text:./page.css'` gives a file's text, and TypeScript without its types. For the build and the tests.
 *
 * @type {() => Plugin}
 */
export const inlineText = () => ({
  name: 'inline-text',
  // The new ending keeps other plugins from taking the module for a style or a page.
  resolveId: {
    order: 'pre',
    filter: { id: /^text:/ },
    handler: (id, importer) => `\0text:${resolve(importer, '..', id.slice('text:'.length))}.js`,
  },
  load: {
    filter: { id: /text:.*\.js$/ },
    handler(id) {
      const file = id.slice('\0text:'.length, -'.js'.length)
      const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
      return `export default ${JSON.stringify(file.endsWith('.ts') ? transformSync(file, source).code : source)}`
    },
  },
})
