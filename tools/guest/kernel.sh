#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Puts a kernel into the cache unless it is there, and prints its folder.
#
#   arm64, armhf, amd64   Debian's stock 6.12
#   checked, newest       arm64 with checked.config, from 6.12 or the newest source
#   newest-headers        only enough of "newest" to compile against
#   newest-pi[-headers]   those two without line-display, as Raspberry Pi OS is
#   minimal               32-bit x86 with no more than check-kernel.sh asks for; not to boot
#   source, newest-source those source trees
#   cores                 just drivers/auxdisplay and the Makefile of the 6.12 source
#
# A kernel's folder holds "image", "build" (for KDIR=), "arch", and "modules"
# (the kernel's own).
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"

series=6.12
newest_suite=trixie-backports
config=$top/tools/guest/checked.config
host=$(dpkg --print-architecture)

# Debian's modpost for a 64-bit host takes the device tables of a 32-bit module to be 64-bit.
replace_modpost() {
	local source

	toolchain "$1"
	need bc bison flex
	source=$("$0" source)
	say "Building modpost for $1"
	quietly make -C "$source" O="$dir/modpost" ARCH="$karch" CROSS_COMPILE="$cross" \
		-j"$(nproc)" tinyconfig prepare
	cp --remove-destination "$dir/modpost/scripts/mod/modpost" "$dir/build/scripts/mod/"
	rm -rf "$dir/modpost"
}

fetch_stock() {
	local arch=$1 flavour=${1/armhf/armmp} stock abi image headers

	# The kernel's build tools link libelf and libssl, whose package names change.
	need xz-utils pahole openssl
	stock=$(newest_stock "$series" "$arch" "$flavour" "$host")
	read -r abi image <<<"$stock"
	headers=linux-headers-$abi-$flavour
	use_apt "$arch"
	unpack "$dir/root" "$image" "$headers" "linux-headers-$abi-common"
	use_apt "$host"
	unpack "$dir/root" "linux-kbuild-$abi"

	sed -i "s|/usr/src/|$dir/root/usr/src/|" "$dir/root/usr/src/$headers/Makefile"
	ln -s "root/usr/src/$headers" "$dir/build"
	ln -s "root/boot/vmlinuz-$abi-$flavour" "$dir/image"
	ln -s "$(find "$dir/root" -type d -path "*/modules/$abi-$flavour")" "$dir/modules"
	echo "$arch" >"$dir/arch"
	[ "$arch" != armhf ] || [ "$host" = armhf ] || replace_modpost "$arch"
}

# fetch_tarball PACKAGE-PATTERN [SUITE]
fetch_tarball() {
	local package

	use_apt "$host" "${2:-}"
	package=$(newest_package "$1")
	unpack "$dir/root" "$package"
	mv "$dir/root/usr/src/$package.tar.xz" "$dir/linux.tar.xz"
	rm -rf "$dir/root"
}

# extract TARBALL-ENTRY [PATTERN...]
extract() {
	local tarball

	need xz-utils
	tarball=$("$0" "$1")/linux.tar.xz
	shift
	say "Unpacking the kernel source"
	tar -C "$dir" --strip-components=1 --wildcards -I 'xz -T0' -xf "$tarball" "$@"
}

# use_source SOURCE-ENTRY [ARCHITECTURE]: sets source and kmake
use_source() {
	local arch=${2:-arm64}

	toolchain "$arch"
	need bc bison flex
	source=$("$0" "$1")
	kmake=(make -C "$source" O="$dir/build" ARCH="$karch" CROSS_COMPILE="$cross" -j"$(nproc)")
	# An emulator gains nothing from scheduled instructions, and nobody reads macro traces.
	kmake+=(KCFLAGS='-fno-schedule-insns -fno-schedule-insns2 -ftrack-macro-expansion=0')
	echo "$arch" >"$dir/arch"
}

# configure SOURCE-ENTRY
configure() {
	local lost

	use_source "$1"
	quietly "${kmake[@]}" tinyconfig
	(cd "$dir" && quietly "$source/scripts/kconfig/merge_config.sh" -m -O build \
		build/.config "$config")
	quietly "${kmake[@]}" olddefconfig
	lost=$(grep ^CONFIG_ "$config" | grep -vxFf "$dir/build/.config" || true)
	[ -z "$lost" ] || die "Kconfig dropped: $lost"
}

# configure_like_a_pi KERNEL: starts from a copy, as little has to be built again.
configure_like_a_pi() {
	local original

	original=$("$0" "$1")
	use_source newest-source
	cp -a "$original/build" "$dir"
	"$source/scripts/config" --file "$dir/build/.config" -d SEG_LED_GPIO
	quietly "${kmake[@]}" olddefconfig
}

# Unlike arm64, 32-bit x86 can do without a device tree and clocks.
build_minimal() {
	local option

	use_source source amd64
	say "Building a minimal kernel to link against"
	quietly "${kmake[@]}" tinyconfig
	# BITREVERSE has no prompt, and CRC32 selects it.
	for option in MODULES I2C NLS CRC32; do
		"$source/scripts/config" --file "$dir/build/.config" -e $option
	done
	quietly "${kmake[@]}" olddefconfig vmlinux modules
}

prepare_headers() {
	say "Preparing the newest kernel's headers"
	quietly "${kmake[@]}" modules_prepare
}

build_checked() {
	say "Building a kernel with KASAN, UBSAN and lockdep: up to 10 minutes, once"
	"${kmake[@]}" Image modules |
		awk '/^  CC/ && ++n % 100 == 0 { print "    " n " files compiled"; fflush() }' >&2
	quietly "${kmake[@]}" INSTALL_MOD_PATH="$dir/root" DEPMOD=true modules_install
	ln -s build/arch/arm64/boot/Image "$dir/image"
	ln -s "$dir"/root/lib/modules/* "$dir/modules"
}

name=${1:?usage: kernel.sh NAME}
entry=$name
case $name in
checked | newest | newest-pi | newest-*headers)
	entry=$name-$(grep CONFIG_ "$config" | sha256sum | cut -c 1-12)
	;;
esac
dir=$cache/$entry

lock_cache "$entry"
if [ ! -e "$dir/.complete" ]; then
	rm -rf "$dir"
	mkdir "$dir"
	case $name in
	arm64 | armhf | amd64) fetch_stock "$name" ;;
	checked) configure source; build_checked ;;
	newest) configure newest-source; build_checked ;;
	newest-pi) configure_like_a_pi newest; build_checked ;;
	newest-headers) configure newest-source; prepare_headers ;;
	newest-pi-headers) configure_like_a_pi newest-headers; prepare_headers ;;
	minimal) build_minimal ;;
	tarball) fetch_tarball "linux-source-$series" ;;
	newest-tarball) fetch_tarball 'linux-source-[0-9]+\.[0-9]+' $newest_suite ;;
	source) extract tarball ;;
	newest-source) extract newest-tarball ;;
	cores) extract tarball '*/drivers/auxdisplay' "linux-source-$series/Makefile" ;;
	*) die "no kernel is called $name" ;;
	esac
	touch "$dir/.complete"
fi
echo "$dir"
