# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Gathers what a guest finds in /tests. Runs on the host, and needs common.sh,
# debian.sh and devicetree.sh of tools/guest.
: "${top:?}"
# shellcheck source=tools/tests/lib/lists.sh
. "$top/tools/tests/lib/lists.sh"

# directive KEY SUITE: prints the values of the suite's "# KEY: value" lines.
directive() {
	sed -n "s/^# $1: //p" "$top/tools/tests/e2e/$2.sh"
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
	local kernel folder=$2 suite source name packages root

	kernel=$("$top/tools/guest/kernel.sh" "$1")
	shift 2
	mkdir -p "$folder"/{bin,debian,overlays}
	cp -r "$top"/tools/tests/{e2e,lib} "$top/Documentation/font.svg" "$folder"
	[ ! -d "$top/build/native/agreement" ] || cp -r "$top/build/native/agreement" "$folder"
	"$top/tools/install/udev-rules.sh" >"$folder/60-pcflcd.rules"
	list_chips >"$folder/chips"
	list_panels >"$folder/panels"
	ready_benches >"$folder/panels.dtso"
	[ $# != 0 ] || return 0

	toolchain "$(<"$kernel/arch")"
	for source in "$top"/tools/tests/programs/*.c; do
		"${cross:?}gcc" -D_GNU_SOURCE -O2 -Wall -Wextra -Werror -static -s \
			-o "$folder/bin/$(basename "$source" .c)" "$source"
	done

	need device-tree-compiler cpp
	make -s -C "$top/dt-bindings" O="$folder/overlays"
	for source in "$top"/tools/tests/overlays/*.dtso; do
		name=$(basename "$source" .dtso)
		compile_overlay "$source" "$folder/overlays/$name.dtbo" "$kernel"
		# The kernel cannot free the labels of an overlay, and warns of that.
		fdtput -r "$folder/overlays/$name.dtbo" /__symbols__
	done

	for suite; do
		read -ra packages <<<"$(directive packages "$suite")"
		[ ${#packages[@]} != 0 ] || continue
		root=$(unpacked "$(<"$kernel/arch")" "${guest_suite:?}" libc6 "${packages[@]}")
		cp -a "$root/." "$folder/debian"
	done
}
