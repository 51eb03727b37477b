# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The glass of a device tree node, as the file of wiring.c.

# Prints "OUTPUT BACKPLANE NAME" for each segment and mark.
flatten_digit() {
	local -a cells names
	local first repeat stride copy index mark

	first=$(fdtget "$1" "$2" reg)
	repeat=$(fdtget -d 1 "$1" "$2" nxp,repeat)
	stride=$(fdtget -t i -d 0 "$1" "$2" nxp,stride)
	read -ra cells < <(fdtget "$1" "$2" segments)
	case $((${#cells[@]} / 2)) in
	7 | 8) names=(a b c d e f g dp) ;;
	14 | 15) names=(a b c d e f g1 g2 h i j k l m dp) ;;
	*) names=(a1 b c d1 e f g1 g2 h i j k l m a2 d2 dp) ;;
	esac

	for ((copy = 0; copy < repeat; copy++)); do
		for ((index = 0; index < ${#cells[@]}; index += 2)); do
			((cells[index] == 0xffff)) || echo $((cells[index] + copy * stride)) \
				"${cells[index + 1]}" $((first + copy + 1))"${names[index / 2]}"
		done
	done

	read -ra cells < <(fdtget -d '' "$1" "$2" corners)
	for ((index = 0; ${with_corners:-0} && index < ${#cells[@]}; index += 2)); do
		echo "${cells[@]:index:2}" "$((first + 1))corner$((index / 2))"
	done

	for mark in colon=N: minus=N- plus=N+ leading-point=.N; do
		read -ra cells < <(fdtget -d '' "$1" "$2" "${mark%=*}")
		mark=${mark#*=}
		for ((index = 0; index < ${#cells[@]}; index += 2)); do
			echo "${cells[@]:index:2}" "${mark/N/$((first + 1))}"
		done
	done
}

flatten_led() {
	local -a cells
	local name number unit line index

	name=$(fdtget "$1" "$2" function)
	number=$(fdtget -d '' "$1" "$2" function-enumerator)
	unit=$(fdtget -t s -d '' "$1" "$2" nxp,unit)
	line=$(fdtget -d '' "$1" "$2" nxp,line)
	# To the eye it is just the colon, which a digit has named.
	[ "$name" != colon ] || return 0
	name+=${number:+-$number}
	[ -z "$unit" ] || [ -n "${units_by_name:-}" ] || name="unit $unit${line:+ line $((line + 1))}"

	read -ra cells < <(fdtget "$1" "$2" reg)
	for ((index = 0; index < ${#cells[@]}; index += 2)); do
		((${#cells[@]} == 2)) && number='' || number=" $((index / 2 + 1))"
		echo "${cells[@]:index:2}" "$name$number"
	done
}

# flatten BLOB NODE OUTPUTS
flatten() {
	local child

	echo "$3 $(fdtget "$1" "$2" nxp,mux-rate)" \
		"$(fdtget -d - "$1" "$2" nxp,line-lengths | tr ' ' ,)"
	{
		for child in $(fdtget -d '' -l "$1" "$2/digits"); do
			flatten_digit "$1" "$2/digits/$child"
		done
		for child in $(fdtget -d '' -l "$1" "$2/leds"); do
			flatten_led "$1" "$2/leds/$child"
		done
	} | sort -s -k 1,1n -k 2,2n | awk '
		{ element = $1 "." $2; sub(/^[0-9]+ [0-9]+ /, "") }
		element != last { printf "%s%s", (NR > 1 ? "\n" : ""), element; last = element }
		{ printf " %s", $0 }
		END { print "" }'
}
