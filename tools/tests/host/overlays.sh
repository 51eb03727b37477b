#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Each overlay merges into a Raspberry Pi's tree and validates, and each of its
# parameters points at a real property and is in the manual.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=dt-bindings/common.sh
. "$top/dt-bindings/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make
prepare_bindings
manual=$top/Documentation/raspberry-pi.rst

# Prints the paths of all nodes of $blob under $1.
nodes() {
	local child

	for child in $(fdtget -l "$blob" "$1/"); do
		echo "$1/$child"
		nodes "$1/$child"
	done
}

# Prints a line for each target of a parameter: a phandle, then what to do there.
targets() {
	local bytes at=0 phandle action

	read -ra bytes < <(fdtget -t bx "$blob" /__overrides__ "$1")
	while ((at < ${#bytes[@]})); do
		phandle=$((0x${bytes[at + 2]} << 8 | 0x${bytes[at + 3]}))
		action=
		for ((at += 4; 0x${bytes[at]}; at++)); do
			action+="\\x${bytes[at]}"
		done
		at=$((at + 1))
		printf '%d %b\n' $phandle "$action"
	done
}

# Sets a target's property in a copy of the overlay, much as the firmware would,
# and validates the result. The schemas refuse a name or a type that they lack.
# try_property NODE ACTION
try_property() {
	local node=$1 name=${2%%[:?=]*} copy=$work/copy.dtbo

	cp "$blob" "$copy"
	case $2 in
	reg:*)
		# The firmware neither creates nor lengthens reg.
		[[ $2 =~ ^reg:([0-9]+) ]] &&
			((BASH_REMATCH[1] < $(fdtget -t bx "$blob" "$node" reg | wc -w)))
		return
		;;
	rotation:0) fdtput -t u "$copy" "$node" "$name" 90 ;;
	*:[04] | *:0\{*\})
		fdtget "$blob" "$node" "$name" >/dev/null 2>&1 ||
			fdtput -t u "$copy" "$node" "$name" 1
		;;
	*\?) fdtput "$copy" "$node" "$name" ;;
	compatible=nxp,pcf8566 | compatible=rohm,*)
		fdtput -t s "$copy" "$node" "$name" "${2#*=}"
		fdtput -t x "$copy" "$node" reg 3e
		;;
	compatible=holtek,ht16c22)
		fdtput -t s "$copy" "$node" "$name" "${2#*=}"
		fdtput -t x "$copy" "$node" reg 3f
		;;
	*=*) fdtput -t s "$copy" "$node" "$name" "${2#*=}" ;;
	holtek,vlcd) fdtput -t s "$copy" "$node" "$name" internal ;;
	nxp,text-align) fdtput -t s "$copy" "$node" "$name" right ;;
	nxp,boot-text) fdtput -t s "$copy" "$node" "$name" boot ;;
	*) return 1 ;;
	esac
	merges_validly "$copy"
}

# Leaves a copy of the overlay in which that dormant fragment is awake.
wake_fragment() {
	fdtget -p "$blob" "/fragment@$1/__dormant__" >/dev/null || return
	dtc -q -I dtb -O dts "$blob" |
		sed "/^\tfragment@$1 {/,/^\t}/ s/__dormant__/__overlay__/" |
		dtc -q -I dts -O dtb -o "$work/copy.dtbo"
}

merges_validly() {
	fdtoverlay -i "$work/pi.dtb" -o "$work/copy.dtb" "$1" && validate_pi_tree "$work/copy.dtb"
}

# try_target PARAMETER PHANDLE ACTION
try_target() {
	local node=${node_of[$2]:-}

	if [ "$2:$3" = 0:+9 ]; then
		# The mux is not in the mainline tree: see reaches_the_muxed_buses.
		wake_fragment 9
	elif [ "$2" = 0 ]; then
		[[ $3 == [+=][0-9] ]] && wake_fragment "${3:1}" && merges_validly "$work/copy.dtbo"
	elif [ "$node" = /fragment@0 ]; then
		[[ $3 == 'target?=0' || $3 == "target-path=$1" || $1:$3 == i2c-path:target-path ||
			$1:$3 == i2c_csi_dsi:target-path=i2c10 ]]
	else
		[ -n "$node" ] && try_property "$node" "$3"
	fi
}

parameters_are_real() {
	local -A node_of
	local node parameter phandle action tried=0

	for node in $(nodes ''); do
		phandle=$(fdtget -d none "$blob" "$node" phandle)
		node_of[$phandle]=$node
	done
	for parameter in $(fdtget -p "$blob" /__overrides__); do
		while read -r phandle action; do
			echo "$parameter: $action"
			# has_content_parameters shows that a panel's are the same as a chip's.
			[[ $name != pcflcd-* || $parameter != @(align|boot_text|keep) ]] || continue
			try_target "$parameter" "$phandle" "$action" || return
			tried=$((tried + 1))
		done < <(targets "$parameter")
	done
	((tried > 0))
}

# Each parameter below sets a property that the display otherwise lacks. The exception is "align"
# on the two panels that are aligned by default.
has_content_parameters() {
	local display phandle parameter action

	display=/fragment@0/__overlay__/$(fdtget -l "$blob" /fragment@0/__overlay__)
	phandle=$(fdtget "$blob" "$display" phandle) || return
	while read -r parameter action; do
		diff <(targets "$parameter") - <<<"$phandle $action" || return
		[[ $blob:$parameter != *@(h4235|cgdk2).dtbo:align ]] || continue
		! fdtget -p "$blob" "$display" | grep -Fx "${action%\?}" || return
	done <<-END
		align nxp,text-align
		boot_text nxp,boot-text
		keep nxp,keep-on-shutdown?
	END
}

is_in_the_manual() {
	local word

	for word in "$1" $(fdtget -p "$blob" /__overrides__); do
		grep -qE "\`\`${word}[=\`]" "$manual" || { echo "the manual lacks $word" && return 1; }
	done
}

merges_with_two_labels() {
	echo '/dts-v1/; / { i2c_arm: i2c1: i2c { }; };' | dtc -@ -o "$work/bare.dtb" &&
		fdtoverlay -i "$work/bare.dtb" -o "$work/copy.dtb" "$blob" &&
		fdtget -l "$work/copy.dtb" /i2c | grep -q ^display@
}

# chooses_bus TREE PARAMETER BUS [NODE...]: the display is on that bus, and all of these are on.
chooses_bus() {
	local phandle action path node

	cp "$blob" "$work/copy.dtbo"
	while read -r phandle action; do
		case $phandle:$action in
		0:+*) wake_fragment "${action#+}" || return ;;
		*:target-path=*) path=${action#*=} ;;
		esac
	done < <(targets "$2")
	# fdtoverlay prefers a target that is not 0, and would resolve its label again.
	fdtput -d "$work/copy.dtbo" /fragment@0 target &&
		fdtput -r "$work/copy.dtbo" /__fixups__ &&
		fdtput -t s "$work/copy.dtbo" /fragment@0 target-path "$path" &&
		dtc -q -@ -o "$work/tree.dtb" "$top/tools/tests/host/overlays/$1.dts" &&
		fdtoverlay -i "$work/tree.dtb" -o "$work/copy.dtb" "$work/copy.dtbo" &&
		fdtget -l "$work/copy.dtb" "$3" | grep ^display@ || return
	for node in "${@:3}"; do
		[ "$(fdtget "$work/copy.dtb" "$node" status)" = okay ] || return
	done
}

# The Pi's own overlays turn on what lies before these buses.
reaches_the_muxed_buses() {
	local mux=/soc/i2c0mux

	chooses_bus pi4 i2c0 $mux/i2c@0 $mux /soc/i2c@7e205000 &&
		chooses_bus pi4 i2c_csi_dsi $mux/i2c@1 $mux /soc/i2c@7e205000 &&
		chooses_bus pi4 i2c1 /soc/i2c@7e804000 &&
		[ "$(fdtget "$work/copy.dtb" $mux status)" = disabled ] &&
		chooses_bus pi5 i2c0 /rp1/i2c@70000 &&
		chooses_bus pi5 i2c_csi_dsi /rp1/i2c@88000
}

# has_its_facts NAME
has_its_facts() {
	"$bindings/panel.sh" list | grep -P "^$1\t\w+@0x" && "$bindings/panel.sh" demo "$1" | grep .
}

# check_refuses WORDS BUS-CONTENTS
check_refuses() {
	echo "/dts-v1/; /plugin/; &i2c1 { #address-cells = <1>; #size-cells = <0>; $2 };" \
		>"$work/wrong.dtso"
	! "$bindings/check.sh" "$work/wrong.dtso" 2>"$work/errors" && grep "$1" "$work/errors"
}

manual_example_is_valid() {
	sed -n '/^    \/dts-v1/,/^    };/p' "$top/Documentation/glass.rst" >"$work/clock.dtso"
	"$bindings/check.sh" "$work/clock.dtso"
}

run_case "the overlays compile" silent make -s -C "$bindings" O="$work/overlays"
for name in $(basename -s .dtsi "$bindings"/panels/*.dtsi); do
	run_case "$name says what its chips and its demo are" has_its_facts "$name"
	"$bindings/panel.sh" overlay "$name" >"$work/pcflcd-$name.dtso"
done
for overlay in "$bindings"/overlays/*.dtso "$work"/pcflcd-*.dtso; do
	name=$(basename "$overlay" .dtso)
	blob=$work/overlays/$name.dtbo
	run_case "$name merges and validates" check_overlay "$overlay"
	run_case "$name needs no other label" merges_with_two_labels
	run_case "$name has real parameters" parameters_are_real
	run_case "$name reaches i2c0 and i2c_csi_dsi" reaches_the_muxed_buses
	run_case "$name has align, boot_text and keep" has_content_parameters
	run_case "$name is in the manual" is_in_the_manual "$name"
done

run_case "check.sh accepts the manual's overlay" manual_example_is_valid
run_case "check.sh refuses a wrong value" check_refuses nxp,bias \
	'display@38 { compatible = "nxp,pcf8576"; reg = <0x38>; nxp,bias = <4>; };'
run_case "check.sh refuses what only the parser finds" check_refuses 'wrong.dtso: matrix: width is 41' \
	'display@38 { compatible = "nxp,pcf8576"; reg = <0x38>; matrix { width = <41>; }; };'
run_case "check.sh refuses a syntax error" check_refuses 'syntax error' 'display@38 {'
run_case "check.sh refuses an empty overlay" check_refuses 'no display' ''

[ "$failed" = 0 ]
