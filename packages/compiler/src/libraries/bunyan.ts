import { effects, levelMethod, levelMethods, type Library, sameNames, type ApiSpec } from './library.js'

/** A child with one of these opens a stream, or can throw. */
const settings = new Set(['name', 'level', 'stream', 'streams', 'serializers'])

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...levelMethods(sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace'), level =>
      levelMethod(level, {
        // Without arguments, a method tells whether its level is on.
        refine: ({ known, isOpen }) => (known.length ? undefined : isOpen ? { returns: 'unknown' } : { isTest: true }),
        guard: (callee, log) => log && `${callee}()`,
      }),
    ),
    child: {
      call: args => ({ spec: logger, isPure: args.at(0).keys?.every(key => !settings.has(key)) === true }),
    },
    ...effects('addStream', 'addSerializers', 'reopenFileStreams'),
  },
}

const factory: ApiSpec = { call: args => ({ spec: logger, name: args.at(0).get('name').name }) }

export const bunyan: Library = {
  name: 'bunyan',
  modules: { bunyan: { ...factory, members: { createLogger: factory } } },
  files: { bunyan: /^lib\/bunyan\.js$/ },
}
