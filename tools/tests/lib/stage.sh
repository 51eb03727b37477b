# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Gathers what a guest finds in /tests. Runs on the host, and needs common.sh,
# debian.sh and devicetree.sh of tools/guest.
: "${top:?}"

# directive KEY SUITE: prints the values of the suite's "# KEY: value" lines.
# In them, @staged@ stands for the folder that was staged last.
directive() {
	sed -n "s|@staged@|${staged:-}|g; s/^# $1: //p" "$top/tools/tests/e2e/$2.sh"
}

uses_library() {
	grep -q '^\. .*lib/suite\.sh' "$top/tools/tests/e2e/$1.sh"
}

is_checked() {
	grep -q '^CONFIG_KUNIT=y' "$("$top/tools/guest/kernel.sh" "$1")/build/.config"
}

# debian_system KERNEL PACKAGE...: prints a folder with those and all that they depend on.
debian_system() {
	local arch packages

	arch=$(<"$("$top/tools/guest/kernel.sh" "$1")/arch")
	use_apt "$arch" "${guest_suite:?}"
	packages=$(with_dependencies "${@:2}")
	# shellcheck disable=SC2086 # one word each
	unpacked "$arch" "$guest_suite" $packages
}

# stage KERNEL FOLDER SUITE...
stage() {
	local kernel folder=$2 suite source sources name packages root

	kernel=$("$top/tools/guest/kernel.sh" "$1")
	shift 2
	staged=$folder
	mkdir -p "$folder"/{bin,debian,overlays}
	cp -r "$top"/tools/tests/{e2e,lib} "$top"/{tools/guest/panels,Documentation/font.svg} "$folder"
	[ $# != 0 ] || return 0

	toolchain "$(<"$kernel/arch")"
	for source in "$top"/tools/tests/programs/{*.c,*/}; do
		name=$(basename "$source" .c) sources=("$source")
		[ ! -d "$source" ] || sources=("$source"/*.c)
		"${cross:?}gcc" -D_GNU_SOURCE -O2 -Wall -Wextra -Werror -static -s \
			-o "$folder/bin/$name" "${sources[@]}"
	done

	need device-tree-compiler cpp
	for source in "$top"/tools/tests/overlays/*.dtso; do
		name=$(basename "$source" .dtso)
		compile_overlay "$source" "$folder/overlays/$name.dtbo" "$kernel"
		# The kernel cannot free the labels of an overlay, and warns of that.
		fdtput -r "$folder/overlays/$name.dtbo" /__symbols__
	done

	for suite; do
		source=$top/tools/tests/overlays/$suite.sh
		[ ! -e "$source" ] || "$source" >"$folder/overlays/$suite.dtso"

		read -ra packages <<<"$(directive packages "$suite")"
		[ ${#packages[@]} != 0 ] || continue
		root=$(unpacked "$(<"$kernel/arch")" "${guest_suite:?}" libc6 "${packages[@]}")
		cp -a "$root/." "$folder/debian"
	done
}
