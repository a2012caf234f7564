const MAX_CHARS = 4000

const SECRETS: [RegExp, string][] = [
  [/\b(dclogin|dcaccount|dcbackup\d*|dcwebrtc|openpgp4fpr|mailto|matmsg|socks5|ss):\S+/gi, '$1:[link]'],
  [/\bi\.delta\.chat\S+/gi, '[invite]'],
  // Only the host of a web address stays. Tokens and proxy passwords hide in the other parts.
  [/\b(https?:\/\/)(?:[^\s/]*@)?([^\s/?#]+)\S*/gi, '$1$2'],
  [/\b(password|passphrase|pw|secret|token|auth)(["']?\s*[=:]\s*)\S+/gi, '$1$2[secret]'],
  // The core quotes user input, message text among it, in its errors.
  [/"(?:[^"\\]|\\.)*"?/g, '"[text]"'],
  [/[^\s<>"'(),;:]+(?:@|%40)[^\s<>"'(),;:]+/g, '[address]'],
]

/** Takes passwords, invite secrets, addresses and quoted text out of a log entry, and keeps it to one line. */
export function redact(text: string): string {
  const clean = SECRETS.reduce(
    (result, [pattern, mask]) => result.replace(pattern, mask),
    text.slice(0, MAX_CHARS),
  )
  return clean.replace(/\p{Cc}+/gu, ' ')
}
