import { describeCart } from './describe.js'
import { L, log } from './log.js'
import { charge } from './payments.js'
import { priceOf } from './pricing.js'
import { reserve } from './stock.js'

export async function checkOut(cart, coupon) {
  const { total } = priceOf(cart.lines, coupon)
  log.debug(() => `checking out the ${describeCart(cart)}`)
  if (!(await charge(cart.customer, total))) return { paid: false, total }
  log.at(L.db, `insert into orders (${total})`)
  cart.lines.forEach(reserve)
  log.at(L.audit, `${cart.customer} paid ${total}`)
  return { paid: true, total }
}
