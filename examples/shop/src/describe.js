// Only logs use these, so they leave the bundle with the last call that does.

export function describeCart({ customer, lines }) {
  const width = Math.max(0, ...lines.map(line => line.product.name.length))
  const rows = lines.map(({ product, quantity }) => {
    const stock = product.stock > quantity ? `${product.stock - quantity} more in stock` : 'the last ones in stock'
    return `  ${product.name.padEnd(width)}  ${String(quantity).padStart(3)} at ${product.cents} cents, ${stock}`
  })
  return [`cart of ${customer} with ${lines.length} ${lines.length === 1 ? 'line' : 'lines'}`, ...rows].join('\n')
}

export function describeRequest({ method, path, headers, body }) {
  const shown = Object.entries(headers).map(([name, value]) => {
    const isSecret = /authorization|cookie|token/i.test(name)
    return `-H '${name}: ${isSecret ? '<hidden>' : value}'`
  })
  return `to repeat it: curl -X ${method} ${shown.join(' ')} --data '${JSON.stringify(body)}' "$GATEWAY${path}"`
}

export function describePrice({ subtotal, discount, shipping, total }) {
  const share = cents => `${((100 * cents) / (total || 1)).toFixed(1)}% of the total`
  return [
    `goods before discounts: ${subtotal} cents (${share(subtotal)})`,
    `discounts and coupons: ${discount} cents (${share(discount)})`,
    `shipping and handling: ${shipping} cents (${share(shipping)})`,
  ].join('\n')
}
