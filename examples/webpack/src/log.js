import { createLogger, defineLabels } from 'logshake'

export const L = defineLabels(['queue', 'retry'])
export const log = createLogger('mailer', { labels: L })
