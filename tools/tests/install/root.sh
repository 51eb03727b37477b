# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # install.sh sets cache, root and release
# A clean root of the host's Debian, with the headers of the amd64 guest's kernel.

# Prints the cached archive of the root.
root_archive() {
	local packages entry sources

	packages=make,gcc,libc6-dev,git,device-tree-compiler,xz-utils,dkms,passwd
	packages+=,linux-headers-$release
	entry=install-root-$(sha256sum <<<"$packages" | cut -c 1-12)
	lock_cache "$entry"
	if [ ! -e "$cache/$entry.tar" ]; then
		need mmdebstrap
		say "Making a clean Debian root, once"
		# shellcheck disable=SC2016 # apt expands these
		mapfile -t sources < <(apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' \
			'Origin: Debian' 'Identifier: Packages' | sort -u)
		# The headers bring the kernel, whose own modules would only slow us down.
		# One stays: Debian 13's DKMS takes a kernel with none to be uninstalled.
		quietly as_root env INITRD=No mmdebstrap --variant=apt --include="$packages" \
			--dpkgopt='path-exclude=*/lib/modules/*/kernel/*' \
			--dpkgopt='path-include=*/lib/modules/*/i2c-dev.ko*' --format=tar \
			"$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" \
			"$cache/$entry.new" "${sources[@]}"
		mv "$cache/$entry.new" "$cache/$entry.tar"
	fi
	echo "$cache/$entry.tar"
}

# Runs a shell command as root in there. Its mounts end with it.
inside() {
	as_root unshare --mount --pid --fork --mount-proc --root="$root" \
		env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root \
		KDIR="/lib/modules/$release/build" bash -euo pipefail -c "cd /home; $1" </dev/null
}

# fresh_root ARCHIVE REPOSITORY: with a clone in /home/pcflcd, and a Pi's boot folder.
fresh_root() {
	as_root rm -rf --one-file-system "$root"
	as_root mkdir -p "$root/boot/firmware/overlays"
	as_root tar -C "$root" -xf "$1"
	as_root cp -L /etc/resolv.conf "$root/etc"
	as_root cp -R "$2" "$root/home/origin"
	inside "git clone -q file:///home/origin pcflcd
		touch /boot/firmware/config.txt
		echo theirs >/boot/firmware/overlays/pcf857x.dtbo
		depmod $release"
}

# Prints all that uninstalling must put back: every name, and what may be edited.
# DKMS keeps its signing key, and the others their logs and backups.
inventory() {
	inside "find / -xdev \\( -path /home -o -path /var/log -o -path /var/cache \
		-o -path /var/lib/dpkg -o -path '/var/lib/dkms/mok.*' -o -path '/etc/*-' \
		-o -path /usr/local/share/man/man1 -empty \\) -prune -o -print | sort
		cat /etc/group /lib/modules/*/modules.{dep,alias}"
}
