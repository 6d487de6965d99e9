import { describeCart } from './describe.js'
import { log } from './log.js'
import { findProduct } from './stock.js'

export class Cart {
  #log = log.child('cart')
  lines = []

  constructor(customer) {
    this.customer = customer
    this.#log.info('opened a new cart for', customer)
  }

  add(sku, wanted) {
    this.#log.debug('the customer asks for %d of %s', wanted, sku)
    const product = findProduct(sku)
    if (!product) return
    const quantity = Math.min(wanted, product.stock)
    if (quantity < wanted) this.#log.info(`only ${quantity} of the ${wanted} that were asked for are in stock`)
    this.lines.push({ product, quantity })
    this.#log.trace('after adding a line:', () => describeCart(this))
  }
}
