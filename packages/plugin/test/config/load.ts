import { loadConfig } from '../../src/config/load.js'
import { LogshakeError } from '../../src/diagnostics.js'
import { folderWith } from '../folder.js'

type Files = Parameters<typeof folderWith>[0]

export const load = (files: Files, options: any = {}, mode = 'production') =>
  loadConfig(options, { root: folderWith(files), mode })

/** The message of the error that stops the build. */
export const refusal = (files: Files, options: any = {}) =>
  load(files, options).then(
    () => 'it loaded',
    error => (error instanceof LogshakeError ? error.message : Promise.reject(error)),
  )
