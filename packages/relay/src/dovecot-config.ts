export interface DovecotSettings {
  dir: string
  user: string
  group: string
  chatmail: boolean
  quotaBytes: number
}

export function passdbConfig({ dir }: DovecotSettings): string {
  return `
uri = proxy:${dir}/accounts:accounts
password_key = %u/%w
iterate_disable = yes
`
}

/** Dovecot 2.3, with all its processes under one ordinary user and all its files and sockets in `dir`. */
export function dovecotConfig({ dir, user, group, chatmail, quotaBytes }: DovecotSettings): string {
  return `
base_dir = ${dir}/run
state_dir = ${dir}/state
log_path = /dev/stderr
default_internal_user = ${user}
default_internal_group = ${group}
default_login_user = ${user}
default_vsz_limit = 0
first_valid_uid = 1
protocols = imap lmtp
postmaster_address = postmaster@localhost
recipient_delimiter =

ssl_cert = <${dir}/cert.pem
ssl_key = <${dir}/key.pem
disable_plaintext_auth = no
auth_mechanisms = plain login
auth_username_chars =
auth_failure_delay = 0
passdb {
  driver = dict
  args = ${dir}/passdb.conf
}
userdb {
  driver = static
  args = uid=${user} gid=${group} home=${dir}/mail/%u allow_all_users=yes
}

mail_location = maildir:~/Maildir
mail_fsync = never
mail_plugins = quota
plugin {
  quota = count:Mailbox
  quota_vsizes = yes
  quota_grace = 0
  quota_rule = *:bytes=${quotaBytes}
}
protocol imap {
  mail_plugins = quota imap_quota
  mail_max_userip_connections = 0
  ${chatmail ? 'imap_capability = +XCHATMAIL' : ''}
}

service anvil {
  chroot =
  # Without this socket a wrong password does not slow down later logins.
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  service_count = 0
  process_min_avail = 1
  inet_listener imap {
    port = 0
  }
  inet_listener imaps {
    port = 0
  }
  unix_listener imap {
    mode = 0600
  }
}
`
}
