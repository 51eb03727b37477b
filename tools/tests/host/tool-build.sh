#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pcflcd command as users build it, and its man page.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need groff-base
toolchain armhf
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The released install lines name no package for libfdt.
builds_without_libfdt() {
	echo '#error there is no libfdt' >"$scratch/libfdt.h"
	make -s -C "$top/tools/pcflcd" O="$scratch" CC="${cross:?}gcc" CPPFLAGS="-I$scratch" \
		CFLAGS='-O2 -Werror'
}

man_page_is_clean() {
	! groff -man -ww -z "$top/tools/pcflcd/pcflcd.1" 2>&1 | grep .
}

run_case "builds for 32 bits, without libfdt and without a warning" builds_without_libfdt
run_case "the man page has no warning" man_page_is_clean
[ "$failed" = 0 ]
