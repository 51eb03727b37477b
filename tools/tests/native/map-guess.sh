#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "pcflcd map --guess", "--edit" and "--find-mux" from end to end. A simulated user answers from
# what the simulated chips light, and each overlay must describe the glass that it saw.
#
#   SEED=N        the first seed of the random glass (1)
#   SOAK=1        more of it
#   KEEP=FOLDER   leave the overlays there
: "${top=}" "${tmp=}" "${dev=}" "${sim=}"
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/native/guess/flatten.sh
. guess/flatten.sh
cd "$tmp" && mkfifo replies || exit

# For each ready panel with digits: the most answers that it may take, its outputs, and
# its backplanes that are in use. Then the COUNT,STRIDE of each nxp,repeat, if it matters.
figures='
aselsan-4822      82  40 4
car-radio         36  40 4
cgdk2            106  36 4
half-digit-meter  48  40 4
lcd-featherwing   35  20 4
lxd-h4235         57 120 1
meter             70  40 4
mt-10t11          15  40 2 10,4
olimex-lcd1x9     31  40 4 9,-4
pca8561-shield    30  18 4
pcf8566-board    102  24 3
r58x-pro          24  19 4 6,-2
thermometer       35  40 4 3,2 2,2
vim878            60  40 4'

# bench CHIPS NODE
bench() {
	printf '#include "%s"\nBENCH(it, "%s") {\n%s\n};\n' "$top/tools/tests/lib/bench.dtsi" "$1" "$2" \
		>bench.dtso
	must compile_benches bench.dtso
	start it
}

# Before each question, gives the chips what the tool has written.
follow_the_tool() {
	local line

	while IFS= read -r line; do
		[[ $line != *'?' ]] || put_file picture "$dev/elements"
		echo "$line"
	done
}

# sitting ARGUMENT...: leaves all but the questions in the file "said".
sitting() {
	local order

	order=$(fdtget -d '' benches.dtb "/bench_it/i2c-bus/display@${dev: -2}" nxp,subaddresses)
	touch "$dev"/{blink,draw_bank,display}
	# shellcheck disable=SC2086,SC2094 # one word a chip; it is a pipe
	{ pcflcd map "$@" <replies | follow_the_tool | user wiring "$sim/glass" $order >replies; } \
		2>said
}

# maps CHIPS NODE [OPTION]: the glass is in the file "wiring".
maps() {
	local outputs lines

	rm -f glass.*
	read -r outputs _ lines <wiring
	bench "$1" "$2"
	lines=${lines#-}
	sitting --guess ${lines:+--lines "$lines"} "${@:3}"
	dtc -@ -I dts -o glass.dtbo glass.dtso 2>warnings || fail "no overlay: $(<said)"
	must diff /dev/null warnings
	flatten glass.dtbo "/fragment@0/__overlay__/display@${dev: -2}" "$outputs" >described
	must diff wiring described
}

mapped_node() {
	sed -n '/^\tdisplay@/,/^\t};/p' glass.dtso
}

# Prints what each of some readings lights. Not all of them fit every glass.
readings() {
	local text

	put align right
	for text in 1 1234 -5.6 7:89 0123456789 WAXY.KIND '21.5°C\n48%' '\n1013.25kPa'; do
		locate text
		try_put "$text"
		cat "$sim/glass"
	done
}

# The example digit of the PCF8576 data sheet at 1:2, ten times
example_glass() {
	local element names=(a b f g e c d dp)

	echo 40 2 -
	for element in {0..79}; do
		echo "$((element / 2)).$((element % 2)) $((element / 8 + 1))${names[element % 8]}"
	done
}

# Prints the glass of the bench, which has $outputs outputs.
bench_glass() {
	if [ -d "$dev/of_node/digits" ]; then
		flatten benches.dtb "/bench_it/i2c-bus/display@${dev: -2}" "$outputs"
	else
		example_glass
	fi
}

# edited_panel NAME: --edit must keep a right description, and correct two swapped elements.
edited_panel() {
	local source outputs units_by_name=1 pair

	source=$(<"$top/dt-bindings/panels/$1.dtsi")
	read -r _ _ outputs _ < <(grep "^$1 " <<<"$figures")
	bench "$chips" "$source"
	{ readings && ls "$dev/leds"; } >ready
	bench_glass >wiring
	maps "$chips" "$source" --edit
	echo "# $1, right: $(tail -n 1 said)"
	bench "$chips" "$(mapped_node)"
	must diff ready <(readings && ls "$dev/leds")

	read -ra pair < <(grep -E ' [23][bf]$' wiring | sed -n '1p;$p' | cut -d ' ' -f 2 | xargs)
	sed -i "s/ ${pair[0]}\$/ ${pair[1]}/;t;s/ ${pair[1]}\$/ ${pair[0]}/" wiring
	maps "$chips" "$source" --edit
	echo "# $1, with ${pair[*]} swapped: $(tail -n 1 said)"
}

# ready_panel NAME: starts from its node without the glass.
ready_panel() {
	local source=$top/dt-bindings/panels/$1.dtsi most outputs backplanes repeats plain mux

	read -r _ most outputs backplanes repeats < <(grep "^$1 " <<<"$figures") ||
		fail "the table has no row for $1"
	# No answer names a corner or a child of "units".
	source=$(sed -E '/^\tunits \{/,/^\t\};/d; /corners =/d' "$source")
	plain=$(sed -E '/^\t(digits|leds) \{/,/^\t\};/d; /line-lengths|width-chars/d' <<<"$source")

	bench "$chips" "$source"
	readings >ready
	must grep -qv ' -$' ready
	bench_glass >wiring

	maps "$chips" "$plain"
	[ -z "${KEEP:-}" ] || cp glass.dtso "$KEEP/$1.dtso"
	echo "# $1: $(tail -n 1 said)"
	must test "$(sed -n 's/ answers$//p' said)" -le "$most"
	[ -z "$repeats" ] || must test "$repeats" = \
		"$(grep -oP 'nxp,(repeat|stride) = <\(?\K-?\d+' glass.dtso | paste -d , - - | xargs)"
	read -r _ mux _ <wiring
	must test "$(grep -oP 'backplane \K\d(?= lit nothing)' said)" = \
		"$(seq "$backplanes" $((mux - 1)))"

	bench "$chips" "$(mapped_node)"
	readings >mapped
	must diff ready mapped

	# Only this family has a static drive that lights all backplanes.
	[[ $chips =~ ^pcf85(1?76|66) ]] || return 0
	bench "$chips" "${plain/mux-rate = <?>/mux-rate = <1>}"
	sitting --find-mux
	must grep -q "^  nxp,mux-rate = <$backplanes>;" said
}

# random_glass LAYOUT SEED
random_glass() {
	local outputs mux chips

	must guess "$1" "$2" >wiring
	read -r outputs mux _ <wiring
	chips=pcf8576@0x38:0-$((outputs / 40 - 1))
	maps "$chips" "display@38 { compatible = \"nxp,pcf8576\"; reg = <0x38>;
		nxp,mux-rate = <$mux>; nxp,cascade = <$((outputs / 40))>; };"
	bench "$chips" "$(mapped_node)"
}

while IFS=$'\t' read -r name chips <&4; do
	! grep -q 'matrix {' "$top/dt-bindings/panels/$name.dtsi" || continue
	run ready_panel "$name"
	run edited_panel "$name"
done 4< <(list_panels)

first=${SEED:-1} seeds=3
[ -z "$SOAK" ] || seeds=12
for layout in regular two-edges almost shuffled no-pattern; do
	for seed in $(seq "$first" $((first + seeds - 1))); do
		run random_glass $layout "$seed"
	done
done
