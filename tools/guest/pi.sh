# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # common.sh sets top and cache
# An emulated Raspberry Pi 3. Needs common.sh and debian.sh.

# Prints a QEMU that has the Pi's I2C controller, which Debian 12's lacks.
pi_qemu() {
	local files

	# The backport needs the same libraries.
	need qemu-system-arm
	if [ "$(debian_release)" = 12 ]; then
		files=$(unpacked "$(dpkg --print-architecture)" bookworm-backports qemu-system-arm)
		echo "$files/usr/bin/qemu-system-aarch64"
	else
		echo qemu-system-aarch64
	fi
}

# pi_devicetree KERNEL-FOLDER BLOB: the kernel's own, with the label that the firmware adds.
pi_devicetree() {
	need device-tree-compiler
	find "$1/root" -name bcm2837-rpi-3-b.dtb -exec cp {} "$2" \;
	fdtput -t s "$2" /__symbols__ i2c_arm "$(fdtget "$2" /__symbols__ i2c1)"
}
