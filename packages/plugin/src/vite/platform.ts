import type { Platform } from '../../../compiler/dist/index.js'
import type { EnvironmentOptions } from './types.js'

export const platformOf = ({ consumer }: EnvironmentOptions): Platform => (consumer === 'client' ? 'browser' : 'node')
