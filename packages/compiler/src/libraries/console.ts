import { levelMethod, levelMethods, type Library } from './library.js'

const printing = ['log', 'debug', 'dir', 'dirxml', 'table', 'group', 'groupCollapsed', 'groupEnd']

// A timer or counter that lost only some of its calls would print warnings or wrong figures, so they go together.
const measuring = ['time', 'timeLog', 'timeEnd', 'count', 'countReset']

export const console: Library = {
  name: 'console',
  globals: {
    console: {
      isLogger: true,
      members: levelMethods(
        {
          error: 'error',
          assert: 'error',
          warn: 'warn',
          info: 'info',
          trace: 'trace',
          ...Object.fromEntries([...printing, ...measuring].map(method => [method, 'debug'])),
        },
        level => levelMethod(level),
      ),
    },
  },
}
