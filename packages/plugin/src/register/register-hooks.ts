// For `module.register`, where Node has no `module.registerHooks`. This runs in Node's thread for hooks.
import type { InitializeHook, LoadHook } from 'node:module'
import type { ChannelEnd } from './channel.js'
import { compileLoaded } from './loaded.js'

let channel: ChannelEnd

export const initialize: InitializeHook<ChannelEnd> = given => void (channel = given)

export const load: LoadHook = async (url, context, next) => compileLoaded(channel, url, await next(url, context))
