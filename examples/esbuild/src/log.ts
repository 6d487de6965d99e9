import { createLogger, defineLabels } from 'logshake'

export const L = defineLabels(['steps', 'cache'])
export const log = createLogger('fibonacci', { labels: L })
