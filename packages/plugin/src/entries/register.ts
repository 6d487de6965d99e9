import { registerHooks } from '../register/register.js'

registerHooks()
