// What bundles for browsers get in place of index.ts. Its loggers lack what server/logger.ts adds.
export { configure } from './configure.js'
export { consoleSink } from './console.js'
export { flush } from './deliver.js'
export { defineLabels, mergeLabels } from './labels.js'
export { levelOf } from './level-of.js'
export { levels } from './levels.js'
export { createLogger } from './browser-logger.js'
