import type { Platform } from '@logshake/compiler'
import type { EnvironmentOptions } from 'vite'

export const platformOf = ({ consumer }: Pick<EnvironmentOptions, 'consumer'>): Platform =>
  consumer === 'client' ? 'browser' : 'node'
