import ipaddr from 'ipaddr.js'

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

/** Whether an IP address is on the open internet: not loopback, private, link-local, reserved, or a tunnel to those. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.process(address)
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6))
}

export function isLoopback(host: string): boolean {
  return (
    host.toLowerCase() === 'localhost' ||
    (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback')
  )
}

/** The rule for attachments. `address` is one that `host` resolves to, and `allowed` is the config's exception. */
export function mayFetchFrom(host: string, address: string, allowed: boolean | string[]): boolean {
  if (allowed === true || isPublicAddress(address)) return true
  return allowed !== false && allowed.some((entry) => [host, address].includes(entry.toLowerCase()))
}
