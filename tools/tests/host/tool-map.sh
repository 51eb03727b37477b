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

map_all() {
	local name

	guest answer.sh -o "$parts/powered.dtso" -o "$parts/plain.dtso" | tee console || return
	for name in board mixed powered; do
		sed -n "s/^$name: //p" console >$name.dtso
	done
}

# As the tool tells its user to: no preprocessor, and not a word from dtc.
compile_all() {
	local name

	for name in board mixed powered; do
		dtc -@ -I dts -o $name.dtbo $name.dtso 2>>warnings || return
	done
	! grep . warnings
}

ready_panels_validate() {
	mkdir ready && KEEP=$scratch/ready CASE='ready_panel *' \
		"$top/tools/tests/run.sh" --native map-guess && "$top/dt-bindings/check.sh" ready/*.dtso
}

run_case "map takes its answers over two sittings" map_all || exit
run_case "dtc compiles the overlays" compile_all || exit
run_case "the overlays validate" "$top/dt-bindings/check.sh" board.dtso mixed.dtso
run_case "the overlays of the ready panels validate" ready_panels_validate
guest use.sh -o "$parts/powered.dtso" -o board.dtbo -o mixed.dtbo -o powered.dtbo
