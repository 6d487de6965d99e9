import { L, log as shopLog } from './log.js'

const log = shopLog.child('stock')

const products = [
  { sku: 'tea', name: 'Green tea, 100 g', cents: 650, grams: 120, stock: 40 },
  { sku: 'pot', name: 'Cast-iron teapot', cents: 4200, grams: 1400, stock: 2 },
  { sku: 'cup', name: 'Stoneware cup', cents: 900, grams: 260, stock: 12 },
]

export function findProduct(sku) {
  log.at(L.db, 'select from products where sku =', sku)
  const product = products.find(one => one.sku === sku)
  if (product) log.trace('found the product', () => JSON.stringify(product))
  else log.warn('no such product:', sku)
  return product
}

export function reserve({ product, quantity }) {
  log.at(L.db, () => `update products set stock = stock - ${quantity} where sku = ${product.sku}`)
  product.stock -= quantity
  log.debug(`reserved ${quantity} of ${product.sku}, which leaves ${product.stock} on the shelf`)
  if (product.stock === 0) log.warn('sold out:', product.sku)
}
