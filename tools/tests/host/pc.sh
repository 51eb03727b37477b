#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A PC: Debian's amd64 kernel, which has no device tree, with Debian's udev and systemd.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"
# shellcheck source=tools/tests/lib/stage.sh
. "$top/tools/tests/lib/stage.sh"

need device-tree-compiler
toolchain amd64
# With these arguments, the suite "kernels" shares the build.
built=$("$top/tools/guest/build.sh" amd64 PCFLCD_TESTS=)
system=$(debian_system amd64 systemd udev device-tree-compiler)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
root=$scratch/root
cp -a "$system" "$root"
# The guest's /sbin is a link.
cp -a "$root/sbin/." "$root/bin"
rm -r "${root:?}/sbin"
make -s -C "$top/tools/pcflcd" install O="$scratch" DESTDIR="$root" CC="${cross:?}gcc" CFLAGS= \
	LDFLAGS=-static
install "$top/tools/install/setup" "$root/usr/local/share/pcflcd"
"${cross}gcc" -D_GNU_SOURCE -O2 -Wall -Werror -static -o "$root/bin/tiny-usb" \
	"$top/tools/tests/host/pc/tiny-usb.c"

"$top/tools/guest/boot.sh" -m "$built/drivers" -f "$root:/" \
	-f "$top/tools/tests/host/pc/guest.sh:/parts/guest.sh" \
	-f "$top/tools/tests/host/tool-map/board.sh:/parts/board.sh" amd64 'sh /parts/guest.sh'
