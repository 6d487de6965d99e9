import type { Platform } from '@logshake/compiler'
import type { EnvironmentOptions } from './types.js'

export const platformOf = ({ consumer }: EnvironmentOptions): Platform => (consumer === 'client' ? 'browser' : 'node')
