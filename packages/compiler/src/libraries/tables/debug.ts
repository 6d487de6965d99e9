import type { ApiSpec, Library } from '../library.js'
import { childName } from '../logger-name.js'

const topic = (): { level: 'debug' } => ({ level: 'debug' })

export const debugInstance: ApiSpec = {
  site: {
    topic,
    returns: 'nothing',
    takesLevelOfName: true,
    guard: callee => `${callee}.enabled`,
    guardForAnyObject: callee => `${callee}.enabled !== false`,
  },
  members: {
    enabled: { readSite: { topic, isTest: true } },
    extend: {
      call(args, { name }) {
        const separator = args.at(1).isAbsent ? ':' : args.at(1).text
        const child =
          separator === undefined ? { ...name, rest: 'any' as const } : childName(name, args.at(0).name, separator)
        return { spec: debugInstance, name: child, isPure: true }
      },
    },
  },
}

/** No toggle removes it. It is a site so that the report shows why the package stays in a bundle. */
const setting: ApiSpec = {
  site: { topic: () => ({ fixed: true, key: 'default' }), doesMore: () => true },
}

export const debugSettings: Record<string, ApiSpec> = {
  enable: setting,
  disable: setting,
  enabled: { site: { topic, isTest: true, refine: args => ({ name: args.at(0).name }) } },
}

const factory: ApiSpec = {
  call: args => ({ spec: debugInstance, name: args.at(0).name, isPure: true }),
  members: debugSettings,
}

export const debug: Library<'debug'> = {
  name: 'debug',
  isPure: true,
  modules: { debug: { ...factory, members: { ...factory.members, debug: factory } } },
  files: { debug: /^src\/(?:index|browser|node)\.js$/ },
}
