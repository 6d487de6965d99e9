import { describeRequest } from './describe.js'
import { L, log as shopLog } from './log.js'

const log = shopLog.child('payments')

// Stands in for a payment provider that declines large sums.
const gateway = async ({ body }) => ({ status: body.cents > 20_000 ? 402 : 201 })

export async function charge(customer, cents) {
  const headers = { 'content-type': 'application/json', authorization: 'Bearer example' }
  const request = { method: 'POST', path: '/charges', headers, body: { customer, cents } }
  log.at(L.net, 'sending a charge to the gateway;', () => describeRequest(request))
  const response = await gateway(request)
  log.at(L.net, () => `the gateway answered ${request.path} with ${JSON.stringify(response)}`)
  if (response.status >= 400) log.error('the charge was declined with status', response.status)
  return response.status < 400
}
