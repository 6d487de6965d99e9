import { levelMethod, levelMethods, type Library, sameNames, type Shape } from './library.js'

const printing = ['log', 'debug', 'dir', 'dirxml', 'table', 'group', 'groupCollapsed', 'groupEnd']

// A timer or counter that lost only some of its calls would print warnings or wrong figures, so they go together.
const measuring = ['time', 'timeLog', 'timeEnd', 'count', 'countReset']

const logger: Shape = {
  name: 'console',
  isLogger: true,
  members: levelMethods(
    {
      ...sameNames('error', 'warn', 'info', 'trace'),
      assert: 'error',
      ...Object.fromEntries([...printing, ...measuring].map(method => [method, 'debug'])),
    },
    level => levelMethod(level),
  ),
}

export const console: Library = {
  name: 'console',
  globals: { console: logger },
  // Node's module is the global.
  modules: { 'node:console': logger, console: logger },
}
