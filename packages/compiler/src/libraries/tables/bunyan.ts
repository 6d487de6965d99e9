import type { ApiSpec, Library } from '../library.js'
import { effects, levelMethod, levelMethods, sameNames } from '../members.js'

/** A child with one of these opens a stream, or can throw. */
const settings = new Set(['name', 'level', 'stream', 'streams', 'serializers'])

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...levelMethods(sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace'), level =>
      levelMethod(level, {
        returns: 'nothing',
        // Without arguments, a method tells whether its level is on.
        refine: ({ known, isOpen }) => (known.length ? undefined : isOpen ? { returns: 'unknown' } : { isTest: true }),
        guard: (callee, log) => log && `${callee}()`,
      }),
    ),
    child: {
      call: args => ({
        spec: logger,
        name: 'inherited',
        isPure: args.at(0).keys?.every(key => !settings.has(key)) === true,
      }),
    },
    ...effects('addStream', 'addSerializers', 'reopenFileStreams'),
  },
}

const factory: ApiSpec = { call: args => ({ spec: logger, name: args.at(0).get('name').name }) }

export const bunyan: Library<'bunyan'> = {
  name: 'bunyan',
  companions: ['browser-bunyan', '@browser-bunyan', 'bunyan-format', 'bunyan-prettystream'],
  modules: { bunyan: { ...factory, members: { createLogger: factory } } },
  files: { bunyan: /^lib\/bunyan\.js$/ },
}
