#!/bin/sh
# Installs the given Debian packages, as root. The tests run their own Dovecot and PostgreSQL from
# temporary folders, so the system services of newly installed ones are neither started nor enabled.
set -eu
export DEBIAN_FRONTEND=noninteractive

new_services=''
for service in dovecot postgresql; do
  [ -e "/etc/init.d/$service" ] || new_services="$new_services $service"
done

policy=/usr/sbin/policy-rc.d
if [ ! -e "$policy" ]; then
  trap 'rm -f "$policy"' EXIT
  trap 'exit 130' INT TERM HUP
  printf '#!/bin/sh\nexit 101\n' >"$policy"
  chmod 755 "$policy"
fi

# One unreachable source fails the update, though the others may well have what is needed.
apt-get update -qq || true
apt-get satisfy -qq --yes --no-install-recommends -o DPkg::Lock::Timeout=300 "$@"

for service in $new_services; do
  if [ -e "/etc/init.d/$service" ]; then update-rc.d "$service" disable; fi
done
