// A rewrite of debug, with the same instances.
import type { ApiSpec, Library } from '../library.js'
import { debugInstance, debugSettings } from './debug.js'

const factory: ApiSpec = {
  // Options also become the defaults of later instances.
  call: args => ({ spec: debugInstance, name: args.at(0).name, isPure: args.at(1).isAbsent }),
}

// Before version 2, the factory was the default export.
const module: ApiSpec = { ...factory, members: { ...debugSettings, createDebug: factory } }

export const obug: Library<'obug'> = {
  name: 'obug',
  isPure: true,
  modules: { obug: module, 'obug/ansi': module, 'obug/browser': module, 'obug/plain': module },
  files: { obug: /^dist\/(?:ansi|browser|node|plain)\.js$/ },
}
