/** A name and the loopback address behind it. Each running relay has one to itself. */
export interface Site {
  domain: string
  host: string
}

/** The core accepts a self-signed certificate only from a host whose name starts with an underscore. */
export const SITES: Site[] = Array.from({ length: 64 }, (_, index) => ({
  domain: `_relay${index + 1}.test`,
  host: `127.0.1.${index + 1}`,
}))

/** `imap` and `smtp` are plain and offer STARTTLS; the others speak TLS from the first byte. */
export const PORTS = { https: 443, imap: 143, imapTls: 993, smtp: 587, smtpTls: 465 } as const
