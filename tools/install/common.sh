# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the callers use these
# Where things go, and how they go away. Shared by install.sh and uninstall.sh.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")

DESTDIR=${DESTDIR:-}
PREFIX=${PREFIX:-/usr/local}
PATH=$PATH:/usr/sbin:/sbin
export DESTDIR
umask 022
# The calling make must not steer the builds in here, or those of DKMS.
unset MAKEFLAGS MAKELEVEL MFLAGS

tool=$DESTDIR$PREFIX/bin/pcflcd
man_page=$DESTDIR$PREFIX/share/man/man1/pcflcd.1
completion=$DESTDIR$PREFIX/share/bash-completion/completions/pcflcd
data=$DESTDIR$PREFIX/share/pcflcd
dkms_source=$DESTDIR/usr/src/pcflcd-$version
# Tells our copy of the source from the package's, and from one of the user's.
mark=.made-by-make-install
# Where modules go without DKMS, under a kernel's folder.
module_folder=updates/pcflcd

# udev does not look under other prefixes.
if [ "$PREFIX" = /usr ]; then
	rules=$DESTDIR/usr/lib/udev/rules.d
else
	rules=$DESTDIR/etc/udev/rules.d
fi

refuse() {
	echo "pcflcd: $*" >&2
	exit 1
}

# Refuses unless the files are ours to change.
check_rights() {
	[[ $PREFIX = /* ]] || refuse "PREFIX must start with a /, and $PREFIX does not"
	if [ -z "$DESTDIR" ]; then
		[ "$(id -u)" = 0 ] || refuse "this needs root: run 'sudo make $1'"
		! dpkg-query -S "/usr/share/pcflcd/setup" &>/dev/null ||
			refuse "the package is installed: run 'sudo apt purge pcflcd-dkms' first"
	fi
}

# update_dependencies KERNEL-RELEASE
update_dependencies() {
	[ ! -e "$DESTDIR/lib/modules/$1/modules.dep" ] || depmod -b "${DESTDIR:-/}" "$1"
}

# Removes the modules of every version of ours, from every kernel.
remove_modules() {
	local source folder kernel

	for source in "$DESTDIR"/usr/src/pcflcd-*; do
		[ -e "$source/$mark" ] || continue
		if [ -z "$DESTDIR" ] && [ -d "/var/lib/dkms/pcflcd/${source##*/pcflcd-}" ]; then
			dkms remove "pcflcd/${source##*/pcflcd-}" --all >/dev/null
		fi
		rm -r "$source"
	done
	for folder in "$DESTDIR"/lib/modules/*/"$module_folder"; do
		[ -d "$folder" ] || continue
		rm -r "$folder"
		rmdir --ignore-fail-on-non-empty "${folder%/*}"
		kernel=${folder%/"$module_folder"}
		update_dependencies "${kernel##*/}"
	done
}

remove_files() {
	[ ! -x "$data/setup" ] || "$data/setup" remove-overlays
	rm -rf "$tool" "$man_page" "$completion" "$rules"/60-pcflcd{,-attach}.rules "$data"
	rmdir "${completion%/*}" "${completion%/*/*}" 2>/dev/null || true
}
