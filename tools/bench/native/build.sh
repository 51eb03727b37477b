# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the planners and the chip models for the host. Needs common.sh.

# build_native FOLDER FLAGS-AND-FILES...: makes FOLDER/program.
build_native() {
	local out=$1 drivers=${top:?}/drivers native=$top/tools/bench/native header
	local sources=("$drivers"/auxdisplay/{pcflcd/wire/{route*,plan},pcf*-plan,pcf8576-tour}.c
		       "$drivers"/sim/model*.c)

	need gcc libc6-dev
	# kernel.h stands in for all of these.
	mkdir -p "$out/linux"
	for header in array_size bitmap bitops bitrev bits math minmax slab string types; do
		: >"$out/linux/$header.h"
	done
	echo '#define EXPORT_SYMBOL_NS_GPL(...)' >"$out/linux/export.h"

	gcc -std=gnu11 -g -Wall -Werror -I"$out" -I"$native" -I"$drivers/auxdisplay" \
		-I"$drivers/sim" -include "$native/kernel.h" -o "$out/program" "${@:2}" \
		"$native/rig.c" "${sources[@]}"
}
