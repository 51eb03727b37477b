#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Holds "pcflcd check" and "pcflcd preview" against the probe of a real kernel, on
# descriptions that are damaged at random.
#
#   SEED=N   choose other damage (default 1)
#   SOAK=1   try ten times as many
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"
# shellcheck source=tools/tests/lib/lists.sh
. "$top/tools/tests/lib/lists.sh"

PATH=$("$top/tools/guest/host-tools.sh" mutate):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
mutants=$((SOAK ? 150 : 15))
echo '/dts-v1/; / { };' | dtc -o empty.dtb

# merge SOURCE BLOB: as for the guest, because fdtoverlay reverses the order of new nodes.
merge() {
	cpp -P -nostdinc -undef -x assembler-with-cpp -I "$top/dt-bindings" "$1" |
		dtc -q -o "$1.dtbo" && fdtoverlay -i empty.dtb -o "$2" "$1.dtbo"
}

# predict NAME: prints what the guest should print for the display in mutant.dtb.
predict() {
	local elements

	if pcflcd check mutant.dtb >/dev/null 2>said; then
		echo "$1 accepted"
		elements=$(pcflcd preview --elements mutant.dtb -1.2 2>/dev/null) || elements=refused
		echo "$1 shows $elements" >>predicted-elements
	elif grep -qE 'adds no display|reg must be the' said; then
		echo "$1 never probed"
	else
		echo "$1 $(sed -n '$s/^pcflcd: mutant.dtb: //p' said)"
	fi
}

# Writes all.dtso with one bench for each mutant, and the file "predicted".
make_mutants() {
	local panel chips node name count=0

	ready_benches >ready.dtso && merge ready.dtso ready.dtb || return
	echo '/dts-v1/; /plugin/;' >all.dtso
	while read -r panel chips; do
		while IFS= read -rd '' node; do
			name=m$((count++))
			echo "&{/} { $name { compatible = \"linux,pcflcd-sim\"; linux,chips = \"$chips\";
				i2c-bus { #address-cells = <1>; #size-cells = <0>; $node }; }; };" >bench
			cat <(echo '/dts-v1/; /plugin/;') bench >mutant.dtso
			# A mutant may have two nodes of one name, which no device tree can have.
			merge mutant.dtso mutant.dtb 2>/dev/null || continue
			cat bench >>all.dtso
			predict $name
		done < <(mutate ready.dtb "${panel//-/_}" "${SEED:-1}" $mutants --print)
	done < <(list_panels) >predicted
}

# The probe of an accepted node may still fail later, for want of a chip or a clock.
boot_guest() {
	# shellcheck disable=SC2016 # for the guest's shell
	"$top/tools/guest/boot.sh" -o all.dtso arm64 '
		coldplug
		dmesg >/tmp/log
		cd /sys/devices/platform
		for bench in m[0-9]*; do
			set -- $bench/i2c-*/*-00*
			error=$(sed -n "s/.* ${1##*/}: error -EINVAL: //p" /tmp/log | head -n 1)
			[ -e "$1" ] || error="never probed"
			echo "verdict $bench ${error:-accepted}"
			[ -e "$1/elements" ] || continue
			echo -1.2 2>/dev/null >"$1/text" && lit=$(cat "$1/elements") || lit=refused
			echo "elements $bench shows $lit"
		done' >console
}

verdicts_agree() {
	diff <(sort predicted) <(sed -n 's/^verdict //p' console | sort) &&
		(($(grep -c accepted predicted) > mutants && $(grep -c @ predicted) > 4 * mutants))
}

elements_agree() {
	sed -n 's/^elements //p' console >seen
	! grep -vxFf predicted-elements seen && (($(grep -c '[0-9]$' seen) > mutants))
}

run_case "the mutants compile" make_mutants || exit
run_case "a kernel probes them" boot_guest || exit
echo "# $(grep -c accepted predicted) of $(wc -l <predicted) are accepted"
run_case "check gives the probe's verdict, in the probe's words" verdicts_agree
run_case "preview lights what the driver lights" elements_agree
[ "$failed" = 0 ]
