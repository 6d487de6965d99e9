import { Cart } from './cart.js'
import { checkOut } from './checkout.js'
import { log } from './log.js'

const visits = [
  { customer: 'customer-1', wants: { tea: 2, cup: 2 }, coupon: 'WELCOME' },
  { customer: 'customer-2', wants: { pot: 3, kettle: 1 } },
  { customer: 'customer-3', wants: { tea: 35 }, coupon: 'FREE' },
]

async function main() {
  log.info('the shop is open and expects %d visits', visits.length)
  for (const { customer, wants, coupon } of visits) {
    const cart = new Cart(customer)
    for (const [sku, quantity] of Object.entries(wants)) cart.add(sku, quantity)
    const { paid, total } = await checkOut(cart, coupon)
    console.log(`${customer}: ${(total / 100).toFixed(2)} ${paid ? 'paid' : 'declined'}`)
  }
  log.info('the shop is closed for the day')
}

main()
