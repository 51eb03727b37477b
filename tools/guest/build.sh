#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build.sh KERNEL [MAKE-ARGUMENT...]: builds the modules and the tool for a
# kernel of kernel.sh, and prints the folder that holds them. Each kernel gets
# a copy of the tree, so that going from one to another rebuilds nothing.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/common.sh"

name=${1:?usage: build.sh KERNEL [MAKE-ARGUMENT...]}
shift
kernel=$("$top/tools/guest/kernel.sh" "$name")
toolchain "$(<"$kernel/arch")"

use_work "$name" "$kernel $*"
[ -e "$work/Makefile" ] || say "Building the drivers for the $name kernel"
copy_tree "$work"

options=(KDIR="$kernel/build" ARCH="$karch" CROSS_COMPILE="$cross" PCFLCD_TESTS=y)
# No guest reads DWARF or BTF, and they slow a build for a stock kernel.
options+=(CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES=)
case $name in
checked | newest) ;;
*) options+=(KSRC="$("$top/tools/guest/kernel.sh" cores)") ;;
esac

make -s -C "$work" -j"$(nproc)" "${options[@]}" KCFLAGS=-Werror "$@" modules >&2
if [ -e "$work/tools/pcflcd/Makefile" ]; then
	make -s -C "$work/tools/pcflcd" -j"$(nproc)" CC="${cross}gcc" LDFLAGS=-static >&2
fi
echo "$work"
