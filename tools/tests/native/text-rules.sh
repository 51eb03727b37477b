# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Runs each row of the tables in Documentation/text.rst: glass, what is written, what shows.
# The section "How to read the tables" of that page explains the cells.
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# Each digit has five outputs. The marks before the line and the icon come after all digits.
minus=38.0 plus=(38.0 38.1) leading_point=38.2 icon=39.0

# Prints each row as GLASS|ALIGN|WRITTEN|SHOWS. Two blanks or more separate the cells.
rows() {
	awk -F '  +' '/^=+  =/ { bars++ }
		bars % 3 == 1 { aligned = $2 ~ /align/ }
		bars % 3 == 2 && /^[^ =]/ {
			print $1 "|" (aligned ? $2 : "none") "|" $(2 + aligned) "|" $(3 + aligned)
		}' "$top/Documentation/text.rst"
}

# pairs ELEMENT...: prints "3.1 -" as "<3 1>, <0xffff 0>".
pairs() {
	sed -E 's/-/0xffff.0/g; s/([^ .]+)\.([^ .]+)/<\1 \2>/g; s/> </>, </g' <<<"$*"
}

# segments KIND OUTPUT: prints the elements of a digit whose outputs start at OUTPUT.
segments() {
	local all=("$2".{0..3} $(($2 + 1)).{0..3} $(($2 + 2)).{0..3} $(($2 + 3)).{0..1})

	case $1 in
	8) echo "${all[*]:0:7}" ;;
	1) echo "- ${all[1]} ${all[1]} - - - -" ;;
	T) echo "${all[*]:0:3} ${all[0]} ${all[*]:4:3}" ;;
	X) echo "${all[*]}" ;;
	Y) echo "${all[*]:0:13} -" ;;
	esac
}

# describe GLASS: sets $node to the display's children, and $wiring to the same for the judge.
describe() {
	local digits=${1% *} marks='' n elements colon

	[[ $digits != @(-|±)* ]] || marks+="minus = $(pairs $minus);"
	[[ $digits != ±* ]] || marks+="plus = $(pairs "${plus[@]}");"
	digits=${digits#@(-|±)}
	[[ $digits != .* ]] || marks+="leading-point = $(pairs $leading_point);"
	digits=${digits#.}

	node='digits { CELLS(1);' wiring=
	for ((n = 0; ${#digits}; n++)); do
		[[ $digits =~ ^([81TXY])(\.?)(:?)(.*) ]] || fail "cannot read the glass $1"
		elements="$(segments "${BASH_REMATCH[1]}" $((5 * n)))${BASH_REMATCH[2]:+ $((5 * n + 4)).0}"
		colon=${BASH_REMATCH[3]:+$((5 * n + 4)).1} digits=${BASH_REMATCH[4]}
		node+="digit@$n { reg = <$n>; segments = $(pairs "$elements"); $marks"
		node+="${colon:+colon = $(pairs "$colon");} };"
		wiring+="$elements ${colon:+:$colon} ; " marks=
	done
	node+='};'
	[[ $1 != *' '* ]] ||
		node+="leds { CELLS(2); led@27,0 { reg = $(pairs $icon); nxp,unit = \"${1#* }\"; }; };"
}

start_glass() {
	local node own_wiring

	describe "$1"
	own_wiring=$wiring
	compile_benches <(
		echo "#include \"$top/tools/tests/lib/bench.dtsi\""
		echo 'BENCH(rule, "pcf8576@0x38:0") {'
		echo "display@38 { compatible = \"nxp,pcf8576\"; reg = <0x38>; $node }; };"
	) || fail "cannot compile the glass $1"
	# "start" forgets the wiring, as it knows only that of the shared benches.
	start rule
	wiring=$own_wiring
}

# rule GLASS ALIGN WRITTEN SHOWS
rule() {
	local written=${3//␣/ } digits=${4#*\`\`} also=()

	digits=${digits%%\`*}
	[[ $4 != *minus* ]] || also+=("$minus")
	[[ $4 != *plus* ]] || also+=("${plus[@]}")
	[[ $4 != *leading-point* ]] || also+=("$leading_point")
	[[ $4 != *'the icon'* ]] || also+=("$icon")

	start_glass "$1"
	put align "$2"
	if [[ $4 = 'too long: '* ]]; then
		refuses EOVERFLOW text "$written"
	else
		put text "$written"
		shows "${digits//␣/ }" "${also[@]}"
	fi
	lcd "\\f$written\\n"
	shows "${digits//␣/ }" "${also[@]}"
}

shopt -s extglob
mapfile -t table < <(rows)
for row in "${table[@]}"; do
	IFS='|' read -r glass align written result <<<"$row"
	run rule "${glass//\`/}" "$align" "${written//\`/}" "$result"
done
