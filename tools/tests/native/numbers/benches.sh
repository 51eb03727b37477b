#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# benches.sh SEED...: prints a bench of random glass for each seed.
set -euo pipefail
top=$(cd "$(dirname "$0")/../../../.." && pwd)

# Two PCF8576s at 1:4
elements=320
units=('°C' '°F' % V mV Pa kPa g kg s Hz m/s m2 µA)

# A shape has a letter for each segment: the same for those that are tied, and
# "-" for one that is missing. The order is a b c d e f g G h i j k l m A D.
declare -A full=([7]=abcdefg [14]=abcdefgGhijklm [16]=abcdefgGhijklmAD)
declare -A half=([7]='-bb---- -bc----' [14]='-bb----------- -bc-------j---'
	[16]='-bb------------- -bc-------------')
declare -A dash=([7]=------g [14]=------gg------ [16]=------gG--------)
# The tens of a clock, a half digit with a minus, and accidents of wiring
declare -A odd=([7]='abcaa-a abcde-g -bb---g abcaefg abcdeeg abbdefg -bcdefg abcdef-'
	[14]='abcde-gGhijklm abcaefgGhijklm -bb---gg------ abbdefgGhijklm'
	[16]='abcde-gGhijklmAD -bb---gg-------- abcdeegGhijklmAD')
# These save elements, and are not partial.
declare -A frugal=([7]=abcdefg
	[14]='abcdefgghijklm abcdefgGhijkim abcdefgG-ijklm abcdefgGhij-lm abcdefgGhijkl-'
	[16]='abcdefgGhijklmad abcdefgghijkimad abcdefgGh-jklmAD abcdefgGhi-klmAD')

# roll LIMIT: sets $roll below it. $RANDOM differs between versions of bash.
roll() {
	state=$(((state * 1103515245 + 12345) % 2147483648))
	roll=$((state / 65536 % $1))
}

one_in() {
	roll "$1"
	[ "$roll" = 0 ]
}

# pick WORDS: sets $pick to one of them.
pick() {
	local words

	read -ra words <<<"$1"
	roll ${#words[@]}
	pick=${words[roll]}
}

# Sets $element to a free one. The step shares no factor with their number.
take_element() {
	local index=$((taken++ * step % elements))

	[ $taken -le $elements ] || exit 1
	output=$((index / 4)) backplane=$((index % 4))
	element="<$output $backplane>"
}

# take_mark: sets $mark to one element, or to a few.
take_mark() {
	take_element
	mark=$element
	one_in 3 || return 0
	take_element
	mark+=", $element"
}

print_signs() {
	local minus=

	if one_in 2; then
		take_mark
		minus=$mark
		echo "minus = $minus;"
	fi
	if one_in 2; then
		take_mark
		one_in 4 || mark=${minus:+$minus, }$mark
		echo "plus = $mark;"
	fi
	if one_in 3; then
		take_mark
		echo "leading-point = $mark;"
	fi
}

# print_digit SHAPE HAS-POINT IS-FIRST
print_digit() {
	local -A wired=([-]='<0xffff 0>')
	local list='' n name

	for ((n = 0; n < ${#1}; n++)); do
		name=${1:n:1}
		if [ -z "${wired[$name]:-}" ]; then
			take_element
			wired[$name]=$element
		fi
		list+=${list:+, }${wired[$name]}
	done
	if (($2)); then
		take_element
		list+=", $element"
	fi

	printf 'digit@%x { reg = <%d>; segments = %s;\n' $position $position "$list"
	if one_in 6; then
		take_mark
		echo "colon = $mark;"
	fi
	((!$3)) || print_signs
	echo '};'
	position=$((position + 1))
}

# choose_shapes SEGMENTS START FULL-DIGITS: sets $shapes.
choose_shapes() {
	local segments=$1 usual=${full[$1]} n

	shapes=()
	case $2 in
	dash*) shapes+=("${dash[$segments]}") ;;&
	*half) pick "${half[$segments]}" && shapes+=("$pick") ;;
	odd) pick "${odd[$segments]}" && shapes+=("$pick") ;;
	esac
	! one_in 2 || { pick "${frugal[$segments]}" && usual=$pick; }
	for ((n = 0; n < $3; n++)); do
		shapes+=("$usual")
	done
	# Two full digits stay in front of these, so that some numbers fit.
	if [ "$3" -gt 2 ] && one_in 4; then
		roll $(($3 - 2))
		n=$((-1 - roll))
		pick "${odd[$segments]} ${half[$segments]} ${full[7]} ${full[14]} ${full[14]}"
		shapes[n]=$pick
	fi
}

# print_line SEGMENTS START FULL-DIGITS
print_line() {
	local points fixed n point

	choose_shapes "$@"
	pick 'all all but-last but-last fixed fixed some none'
	points=$pick
	roll $((${#shapes[@]} - 1))
	fixed=$roll
	for n in "${!shapes[@]}"; do
		roll 2
		case $points in
		all) point=1 ;;
		but-last) point=$((n < ${#shapes[@]} - 1)) ;;
		fixed) point=$((n == fixed)) ;;
		some) point=$roll ;;
		none) point=0 ;;
		esac
		print_digit "${shapes[n]}" "$point" $((n == 0))
	done
	lengths+=("${#shapes[@]}")
}

print_units() {
	local line unit

	echo 'leds { CELLS(2);'
	for line in "${!lengths[@]}"; do
		for unit in "${units[@]}"; do
			one_in 3 || continue
			take_element
			printf 'led@%x,%x { reg = %s; nxp,unit = "%s";' \
				$output $backplane "$element" "$unit"
			[ "$line" = 0 ] || echo " nxp,line = <$line>;"
			echo '};'
		done
	done
	# This one has no unit, and no text may light it.
	take_element
	printf 'led@%x,%x { reg = %s; }; };\n' $output $backplane "$element"
}

# The units of a line have one element in common, and the first unit has no other.
print_shared_units() {
	local line unit stem

	echo 'units {'
	for line in "${!lengths[@]}"; do
		stem=
		for unit in "${units[@]}"; do
			one_in 3 || continue
			take_element
			echo "unit-$taken { nxp,unit = \"$unit\"; nxp,line = <$line>;" \
				"nxp,elements = $stem$element; };"
			stem=${stem:-$element, }
		done
	done
	echo '};'
}

# Any 12 seeds in a row give each start on 7 segments, and on 14 or 16.
print_random_bench() {
	local starts=(plain half dash odd dash-half plain) segments=(7 14 7 16)
	local state=$(($1 * 2654435761 % 2147483648)) taken=0 position=0 lengths=() step

	pick '1 3 7 37 101 319'
	step=$pick
	echo "BENCH(random_$1, \"pcf8576@0x38:0-1\") { display@38 {"
	echo 'compatible = "nxp,pcf8576"; reg = <0x38>; nxp,cascade = <2>;'
	echo 'digits { CELLS(1);'
	roll 6
	print_line "${segments[$1 / 6 % 4]}" "${starts[$1 % 6]}" $((2 + roll))
	if one_in 3; then
		pick 'plain plain half dash odd'
		roll 3
		print_line 7 "$pick" $((2 + roll))
	fi
	echo '};'
	one_in 3 || if (($1 % 2)); then print_units; else print_shared_units; fi
	echo '}; };'
	echo "&bus_random_$1 { display@38 { nxp,line-lengths = <${lengths[*]}>; }; };"
}

echo '/dts-v1/; /plugin/;'
echo "#include \"$top/tools/tests/lib/bench.dtsi\""
for seed; do
	print_random_bench "$seed"
done
