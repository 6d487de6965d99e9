// Apps of published code, with one log of their own.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeFiles } from '../files.js'
import type { AppWriter } from './apps.js'

const installed = (path: string): string => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url))

const mainOf = (specifiers: string[]): string => `import { createLogger } from 'logshake'
  ${specifiers.map((specifier, index) => `import * as m${index} from '${specifier}'`).join('\n')}
  const log = createLogger('app')
  log.debug('GONE')
  if (globalThis.isLoud) console.debug('CHATTY')
  console.info([${specifiers.map((_, index) => `m${index}`).join()}].flatMap(Object.keys).length)`

/** The source of three, as the project's own files. Size 0 takes only a corner of it. */
export const writeSources: AppWriter = (dir, size) => {
  cpSync(installed('three/src'), join(dir, 'three'), { recursive: true })
  writeFiles(dir, {
    'main.js': mainOf(size ? ['./three/Three.js', './three/Three.WebGPU.js'] : ['./three/math/Box2.js']),
  })
}

/** date-fns and its locales, from node_modules. */
export const writeInstalled: AppWriter = (dir, size) =>
  writeFiles(dir, {
    'package.json': JSON.stringify({ type: 'module', dependencies: { 'date-fns': '*', logshake: '*' } }),
    'main.js': mainOf(size ? ['date-fns', 'date-fns/locale'] : ['date-fns/addDays']),
  })
