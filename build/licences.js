import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

/** @import { Plugin } from 'rolldown' */

/**
 * Ships the licence of each package that is built in, as their terms ask.
 *
 * @type {() => Plugin}
 */
export const keepLicences = () => ({
  name: 'keep-licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(id => /.*[\\/]node_modules[\\/][^\\/]+/.exec(id) ?? [])
    const texts = [...new Set(folders)].map(folder => `${basename(folder)}\n\n${readFileSync(join(folder, 'LICENSE'))}`)
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES', source: texts.sort().join('\n\n') })
  },
})
