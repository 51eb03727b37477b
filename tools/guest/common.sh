# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the scripts that fetch, build and boot guests.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${PCFLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pcflcd}

# A calling make must not steer the builds in here.
unset MAKEFLAGS MAKELEVEL MFLAGS ARCH CROSS_COMPILE KDIR KSRC

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# Prints 12 or 13, and nothing on another system. Ubuntu's file has "trixie/sid".
debian_release() {
	head -n 1 /etc/debian_version 2>/dev/null | grep -Eo '^1[23]\b' || true
}

# The guests are made of Debian's packages, and only these releases have its 6.12.
check_host() {
	[[ $(debian_release) && $(dpkg --print-architecture) = @(amd64|arm64) ]] ||
		die "this needs Debian 12 or 13 on amd64 or arm64, whose packages it installs." \
			"A container or a virtual machine will do, without KVM." \
			"'make' and 'sudo make install' work on other systems too."
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "this needs root, or sudo, to run $1"
		sudo "$@"
	fi
}

# Runs a command, and shows its output only if it fails.
quietly() {
	local log status=0

	log=$(mktemp)
	"$@" >"$log" 2>&1 || status=$?
	[ $status = 0 ] || tail -n 60 "$log" >&2
	rm -f "$log"
	return $status
}

# The kernel's address randomisation can be too wide for the sanitizer of GCC 12.
sanitized() {
	if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}

missing_packages() {
	local package

	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			echo "$package"
	done
}

# Installs those of the named Debian packages that the host lacks.
need() (
	command -v dpkg-query >/dev/null || die "this needs a system with apt, to install $*"
	[ -n "$(missing_packages "$@")" ] || return 0

	# Suites run side by side, and another may be installing the same.
	lock_cache packages
	mapfile -t missing < <(missing_packages "$@")
	[ ${#missing[@]} != 0 ] || return 0

	say "Installing ${missing[*]}"
	# One unreachable third-party source must not stop the install.
	quietly as_root apt-get update || true
	quietly as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends -o DPkg::Lock::Timeout=300 \
		"${missing[@]}"
)

# Sets karch, cross and triplet for a Debian architecture; installs its compiler.
# shellcheck disable=SC2034 # for the caller
toolchain() {
	case $1 in
	arm64) karch=arm64 triplet=aarch64-linux-gnu ;;
	armhf) karch=arm triplet=arm-linux-gnueabihf ;;
	amd64) karch=x86 triplet=x86_64-linux-gnu ;;
	*) die "no guest for the architecture $1" ;;
	esac
	cross=$triplet-

	need make gcc libc6-dev
	[ "$1" = "$(dpkg --print-architecture)" ] ||
		need "gcc-${triplet//_/-}" "libc6-dev-$1-cross"
}

# Holds a lock on a cache entry until the shell that took it exits.
lock_cache() {
	local fd

	mkdir -p "$cache"
	exec {fd}>"$cache/$1.lock"
	flock "$fd"
}

# use_work NAME [KEY]: sets $work to a folder in the cache that is this checkout's, and locks it.
use_work() {
	local entry

	entry=work/$(sha256sum <<<"$top ${2:-}" | cut -c 1-12)-$1
	work=$cache/$entry
	mkdir -p "$work"
	lock_cache "$entry"
}

# Brings a copy of the checkout up to date, and keeps what was built in it.
copy_tree() {
	need rsync
	rsync -rlpc --delete --exclude=.git --exclude-from="$top/.gitignore" "$top/" "$1/"
}
