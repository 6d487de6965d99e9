import { createLogger, defineLabels } from 'logshake'

export const L = defineLabels(['words', 'timing'])
export const log = createLogger('slug', { labels: L })
