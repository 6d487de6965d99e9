import { createLogger, defineLabels } from 'logshake'

export const L = defineLabels(['net', 'db', 'audit'])
export const log = createLogger('shop', { labels: L })
