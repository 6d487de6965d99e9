export { createLiveTable as _create_Referenced_l, lRef } from './refs.js'
export { LOGR } from './singleton.js'
export { l_array, l_assert, l_concat, l_length, l_LL, l_merge, l_RR } from './tables.js'
