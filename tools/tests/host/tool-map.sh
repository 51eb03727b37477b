#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "pcflcd map" from end to end: a guest answers its questions, the overlays that
# it writes are validated, and a second guest boots with them.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need device-tree-compiler
parts=$top/tools/tests/host/tool-map
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# guest SCRIPT OPTION...
guest() {
	"$top/tools/guest/boot.sh" -c 'pcf8566@0x3e:0 pcf8576c@0x38:3 pcf8576c@0x39:4' \
		-f "$parts:/parts" "${@:2}" arm64 "sh /parts/$1"
}

map_both() {
	local name

	guest answer.sh -o "$parts/plain.dtso" | tee console || return
	for name in board mixed; do
		sed -n "s/^$name: //p" console >$name.dtso
	done
}

# As the tool tells its user to: no preprocessor, and not a word from dtc.
compile_both() {
	local name

	for name in board mixed; do
		dtc -@ -I dts -o $name.dtbo $name.dtso 2>>warnings || return
	done
	! grep . warnings
}

run_case "map takes its answers over two sittings" map_both || exit
run_case "dtc compiles the overlays" compile_both || exit
run_case "the overlays validate" "$top/dt-bindings/check.sh" board.dtso mixed.dtso
guest use.sh -o board.dtbo -o mixed.dtbo
