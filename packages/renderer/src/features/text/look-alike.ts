/** Whether a web address may lead elsewhere than it reads: by letters from other scripts, a user name before the host, or an odd spelling. */
export function isLookAlike(address: string): boolean {
  const { hostname, username, password } = new URL(address)
  const written = address.replace(/^https?:\/\//i, '').toLowerCase()
  return username !== '' || password !== '' || hostname.includes('xn--') || !written.startsWith(hostname)
}
