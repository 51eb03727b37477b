#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-kernel.sh KDIR: says what to install if we cannot build against KDIR.
set -eu

# shellcheck source=drivers/compat/advice.sh
. "$(dirname "$0")/advice.sh"

kdir=$1
release=$(cut -s -d '"' -f 2 "$kdir/include/generated/utsrelease.h" 2>/dev/null || true)
running=$(uname -r)

refuse() {
	echo "pcflcd: $*" >&2
	exit 1
}

# check_age RELEASE
check_age() {
	in_order 6.12 "$1" ||
		refuse "Linux $1 is too old, 6.12 or later is needed: $(newer_kernel_advice "$1")"
}

if [ -z "$release" ]; then
	[ "$kdir" = "/lib/modules/$running/build" ] ||
		refuse "no kernel headers in $kdir: name another folder with KDIR=, or" \
			"$(to_install "linux-headers-$running" "those of Linux $running")"
	[ "$(uname -m) $(getconf LONG_BIT)" != 'aarch64 32' ] ||
		refuse "this 32-bit system runs a 64-bit kernel, and has no headers for it: install" \
			"the 64-bit system instead, as the 64-bit Raspberry Pi OS on a Pi 4 or 5"
	check_age "$running"
	refuse "no kernel headers in $kdir: $(headers_advice "$running")"
fi
check_age "$release"

# All that the modules cannot link without. dkms.conf has the same list.
for option in MODULES I2C NLS BITREVERSE; do
	grep -qs "^CONFIG_$option=" "$kdir/include/config/auto.conf" ||
		refuse "Linux $release was built without CONFIG_$option, which pcflcd needs"
done

for option in FB_DEFERRED_IO:/dev/fbN FB_SYSMEM_FOPS:/dev/fbN LEDS_CLASS:icons GPIOLIB:GPIOs \
	"CONFIGFS_FS:'pcflcd attach'"; do
	grep -q "^CONFIG_${option%:*}=" "$kdir/include/config/auto.conf" ||
		echo "pcflcd: building without ${option#*:}: this kernel has no CONFIG_${option%:*}" >&2
done
