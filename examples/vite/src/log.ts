import { createLogger, defineLabels } from 'logshake'

export const L = defineLabels(['paint', 'clicks'])
export const log = createLogger('counter', { labels: L })
