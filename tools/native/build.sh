# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the families, the planner and the chip models for the host. Needs common.sh.

# build_native FOLDER FLAGS-AND-FILES...: makes FOLDER/program.
build_native() {
	local out=$1 drivers=${top:?}/drivers native=$top/tools/native header
	local sources=("$drivers"/auxdisplay/{*,pcflcd/wire/{link,plan,roll}}.c
		       "$drivers"/sim/{models,families/*}.c)

	need gcc libc6-dev
	# The headers beside this script stand in for all of these.
	mkdir -p "$out/linux"
	for header in array_size bitfield bitmap bitops bitrev bits bsearch cleanup compiler \
		container_of dev_printk device i2c jhash kref ktime lockdep math math64 minmax mm \
		mod_devicetable module mutex mutex_types nls pm property slab spinlock spinlock_types \
		string time64 vmalloc; do
		: >"$out/linux/$header.h"
	done

	gcc -std=gnu11 -g -Wall -Wno-pointer-sign -Werror -I"$out" -I"$native" \
		-I"$drivers/auxdisplay" -I"$drivers/sim" -include "$native/kernel.h" \
		-include "$native/driver.h" -o "$out/program" "${@:2}" "$native/rig.c" "${sources[@]}"
}
