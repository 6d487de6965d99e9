import { describePrice } from './describe.js'
import { log } from './log.js'

const { debug, trace, warn } = log.child('pricing')

const coupons = { WELCOME: 0.1 }

function shippingFor(lines, subtotal) {
  const grams = lines.reduce((sum, { product, quantity }) => sum + product.grams * quantity, 0)
  trace('the parcel weighs %d g without its packaging', grams)
  if (subtotal >= 7500) {
    debug('shipping is free, because the subtotal of %d cents passes the threshold', subtotal)
    return 0
  }
  return grams > 1000 ? 790 : 490
}

export function priceOf(lines, coupon) {
  const subtotal = lines.reduce((sum, { product, quantity }) => sum + product.cents * quantity, 0)
  if (coupon && !coupons[coupon]) warn('unknown coupon:', coupon)
  const discount = Math.round(subtotal * (coupons[coupon] ?? 0))
  const shipping = shippingFor(lines, subtotal)
  const price = { subtotal, discount, shipping, total: subtotal - discount + shipping }
  if (log.enabled('debug')) {
    for (const line of describePrice(price).split('\n')) debug(line)
  }
  return price
}
