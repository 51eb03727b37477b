# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The chips and the ready panels, for the tests. Runs on the host.

# Prints "NAME VENDOR ADDRESS PINS MODULE" for each chip. A twin's line ends with the compatible
# of the chip that it copies, such as "nxp,pcf8566".
list_chips() {
	awk -F '[(), ]+' '
		/^CHIP/ { print $2, $7, $4, $3, $8; original[$2] = $8 " " $7 "," $2 }
		/^TWIN/ { print $2, $6, $4, $3, original[$5] }' "${top:?}/kunit/chips.h"
}

# Prints the name of each panel, a tab, and its simulated chips.
list_panels() {
	"$top/dt-bindings/panel.sh" list
}

# Prints an overlay with a bench for each, named as its label.
ready_benches() {
	local name chips

	printf '/dts-v1/;\n/plugin/;\n#include "%s"\n' "$top/tools/tests/lib/bench.dtsi"
	while read -r name chips; do
		printf 'BENCH(%s, "%s") {\n#include "panels/%s.dtsi"\n};\n' "${name//-/_}" "$chips" "$name"
	done < <(list_panels)
}
