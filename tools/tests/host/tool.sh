#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pcflcd command on the host, under ASan and UBSan and with a mock sysfs:
# its command line, the dialogue of "map", and what needs a terminal.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make gcc libc6-dev bsdutils groff-base libxml2-utils device-tree-compiler
toolchain armhf
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
PATH=$scratch:$PATH
unset NO_COLOR

# The tool leaves its memory to the system when it gives up.
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=halt_on_error=1:exitcode=99
export PCFLCD_SYSFS=$scratch/sys
device=$PCFLCD_SYSFS/devices/i2c-3/3-0038
simulator=$PCFLCD_SYSFS/kernel/debug/pcflcd-sim/i2c-3

# A PCF8576 without a device tree, and an empty folder to work in
fresh() {
	rm -rf "$PCFLCD_SYSFS" "$scratch/work"
	mkdir -p "$device/driver" "$simulator" "$PCFLCD_SYSFS/bus/i2c/devices" "$scratch/work"
	ln -s "$device" "$PCFLCD_SYSFS/bus/i2c/devices"
	echo pcf8576 >"$device/name"
	touch "$device"/{elements,blink,draw_bank,display}
	echo 'pcf8576 0x38 0 4 0-7' >"$simulator/glass"
	cd "$scratch/work" && "$@"
}

check() {
	run_case "$1" fresh "${@:2}"
}

# gives STATUS TEXT COMMAND...
gives() {
	local output status=0

	output=$("${@:3}" 2>&1) || status=$?
	[[ $status = "$1" && $output = *"$2"* ]] && return
	echo "${*:3}: expected status $1 and '$2', got $status and: $output"
	return 1
}

# answering 'ANSWER;ANSWER...' [ARGUMENT...]
answering() {
	tr ';' '\n' <<<"$1" | pcflcd map "${@:2}"
}

# unpack NODE: copies a node of node.dtb, as sysfs shows it.
unpack() {
	local name bytes

	mkdir -p "$device/of_node$1"
	for name in $(fdtget -p node.dtb "$1"); do
		read -ra bytes < <(fdtget -t bx node.dtb "$1" "$name")
		printf %b "${bytes[@]/#/\\x}" >"$device/of_node$1/$name"
	done
	for name in $(fdtget -l node.dtb "$1"); do
		unpack "${1%/}/$name"
	done
}

# describe BODY: gives the display a node, at 1:1 so that element n is output n.
describe() {
	rm -rf "$device/of_node"
	dtc -qq -o node.dtb <<<"/dts-v1/; / { nxp,mux-rate = <1>; $1 };" && unpack /
}

# light ELEMENTS
light() {
	echo "pcf8576 0x38 0 1 $1" >"$simulator/glass"
}

# digit PROPERTIES [SEGMENTS]: on the first outputs.
digit() {
	echo "digits { digit@0 { reg = <0>; segments = <$(seq -f '%g 0' 0 $((${2:-7} - 1)))>; $1 }; };"
}

# Prints what "show" does on one line, with "|" after each row and no frame.
picture() {
	pcflcd show | sed -E '/^(╭|╰)/d; s/^│ //; s/ *│$//' | tr '\n' '|'
}

on_terminal() {
	TERM=xterm script -qec "$1" /dev/null
}

build() {
	make -s -C "$top/tools/pcflcd" O="$scratch" -B "$@"
}

help_and_manual_agree() {
	local command option manual=$top/tools/pcflcd/pcflcd.1

	! groff -man -ww -z "$manual" 2>&1 | grep . || return
	for command in list scan map image show; do
		gives 0 "  $command " pcflcd --help &&
			gives 0 "Usage: pcflcd $command" pcflcd "$command" --help &&
			grep -qx ".SS $command" "$manual" || return
		for option in $(pcflcd "$command" --help | grep -oP -e '--\K\w+'); do
			gives 0 "$option" grep -F "\\-\\-$option" "$manual" || return
		done
	done
}

one_version() {
	local version

	version=$(sed -En '1s/^pcflcd \((.*)\).*/\1/p' "$top/debian/changelog")
	[ "$(pcflcd --version)" = "pcflcd $version" ] && gives 0 --version pcflcd --help
}

wrong_command_lines() {
	gives 2 Usage pcflcd &&
		gives 2 'no command "draw"' pcflcd draw &&
		gives 2 'unrecognized option' pcflcd show --png &&
		gives 2 'list has no option -s' pcflcd list --svg &&
		gives 2 'unexpected argument "1-0038"' pcflcd show 1-0038 &&
		gives 2 'lacks an argument' pcflcd image &&
		gives 2 'must be 20 to 2000' pcflcd show -w 19 &&
		gives 2 'a bus is a number' pcflcd scan one &&
		gives 2 'use 0x38' pcflcd scan 1 0x70 &&
		gives 2 'these chips are at' pcflcd scan 1 0x50 &&
		gives 1 'no I2C bus 1' pcflcd scan 1 &&
		gives 2 'such as 4,6' pcflcd map --lines 4,,6 &&
		gives 2 'must end in .dtso' pcflcd map glass.dtbo
}

full_disk() {
	gives 1 'No space left' sh -c 'pcflcd show >/dev/full'
}

color_only_on_a_terminal() {
	on_terminal 'pcflcd show' </dev/null >colored && grep -q $'\e' colored &&
		on_terminal 'NO_COLOR=1 pcflcd show' </dev/null >plain &&
		pcflcd show >>plain && grep -q ━ plain && ! grep -q $'\e' plain
}

fits_the_terminal() {
	on_terminal 'stty cols 40; NO_COLOR=1 pcflcd show' </dev/null >picture
	gives 0 '38 picture' env LC_ALL=C.UTF-8 wc -L picture
}

svg_is_well_formed() {
	pcflcd show --svg | xmllint --noout - && xmllint --noout "$top/Documentation/glass.svg"
}

# A 1 is lit beside the marks. The SVG's lit strokes are named by where they start.
marks_are_drawn() {
	local marks lit strokes rows
	local signs='minus = <20 0>; plus = <20 0>, <21 0>;' apart='minus = <20 0>; plus = <21 0>;'
	local colon='colon = <20 0>, <21 0>;' all='<20 0>, <21 0>, <22 0>, <23 0>'

	while IFS=/ read -r marks lit strokes rows; do
		describe "$(digit "$marks")" && light "1-2,$lit" || return
		diff <(picture) <(printf %s "$rows") || return
		pcflcd show --svg >svg && xmllint --noout svg || return
		diff <(grep 'z"/>' svg | grep -oP 'M\K(?!51)[-\d]+ \d+' | paste -sd ,) - <<<"$strokes" ||
			return
	done <<-END
		minus = <20 0>;/20/0 50/|        ┃|━━━|        ┃||
		$signs/1//|        ┃||        ┃||
		$signs/20/0 50/|        ┃|━━━|        ┃||
		$signs/21/18 28,18 72/| ┃      ┃| ┃| ┃      ┃||
		$signs/20-21/0 50,18 28,18 72/| ┃      ┃|━╋━| ┃      ┃||
		$apart/20/0 50/|        ┃|━━━|        ┃||
		$apart/21/0 50,18 28,18 72/| ┃      ┃|━╋━| ┃      ┃||
		plus = $all;/20-23/0 50,18 28,18 72/| ┃      ┃|━╋━| ┃      ┃||
		leading-point = <22 0>;/22/-16 94/|      ┃||      ┃|●|
		$signs leading-point = <22 0>;/20,22/0 50,-16 94/|          ┃|━━━|          ┃|    ●|
		colon = <20 0>;/20/63 32,63 68/|    ┃●||    ┃●||
		$colon/20/63 32/|    ┃●||    ┃||
		$colon/21/63 68/|    ┃||    ┃●||
		colon = $all;/20-23/63 32,63 68/|    ┃●||    ┃●||
	END
}

sign_stands_before_the_first_digit() {
	describe "$(digit 'minus = <39 0>; nxp,repeat = <2>; nxp,stride = <14>;' 14)" &&
		light 1,15,38-39 && diff <(pcflcd show -w 20) - <<-END
			╭──────────────╮
			│              │
			│           ┃  │
			│           ┃  │
			│ ━━━          │
			│              │
			│              │
			│              │
			│              │
			│              │
			│           ┃  │
			│           ┃  │
			│              │
			│              │
			│              │
			│              │
			╰──────────────╯
			Lit, but not on this glass: output 38, backplane 0
		END
}

units_are_drawn() {
	local unit terminal svg

	light 20
	while read -r unit terminal svg; do
		describe "$(digit '')
			leds { led { reg = <20 0>; function = \"icon\"; nxp,unit = \"$unit\"; }; };" &&
			gives 0 "│ ● icon $terminal │" pcflcd show &&
			gives 0 ">icon $svg</text>" pcflcd show --svg &&
			pcflcd show --svg | xmllint --noout - || return
	done <<-'END'
		°C °C °C
		µε µε µε
		€€€€€€€€ €€€€€€€€ €€€€€€€€
		<&> <&> &#60;&#38;&#62;
		度🌡 ?? 度🌡
		\xb0F °F °F
		\xe2\x82 â? â?
		\x1b[m ?[m ?[m
	END
}

show_needs_the_simulator() {
	echo 'pcf8576 0x38 0 4 0-x' >"$simulator/glass"
	gives 1 'cannot understand' pcflcd show && rm -r "$simulator" &&
		gives 1 'is not simulated' pcflcd show
}

bad_answers() {
	local answer complaint

	while IFS='|' read -r answer complaint; do
		rm -f glass.answers
		gives 1 "$complaint" answering "$answer" || return
	done <<-END
		0a|digits count from 1
		99999999999a|starts with its digit's number
		2x|after the digit comes
		2|after the digit comes
		1a 2a|cannot be in two digits
		1a 1:|an element of its own
		батарея|an icon's name is one word
		?!|an icon's name is one word
		a"b|an icon's name is one word
		$(printf 'x%.0s' {1..32})|31 characters
		$(printf '1a %.0s' {1..40})|too long
		signal 0|steps of a bar count from 1
		1a;1A|"1a" was the answer for 0.0
		1g;-;1g2|"1g" was the answer for 0.0
		-;bell;bell|was the answer for 0.1; number the steps
		undo|no answer to undo
		1a;redo 0.1|that has an answer
		1a;redo 40.0|that has an answer
		-;done|nothing was lit
		1a;3a;done|none names digit 2
	END
	[ ! -e glass.dtso ]
}

lines_must_add_up() {
	gives 1 'adds up to 3 digits, but the answers name 2' answering '1a;2a;done' --lines 1,2 &&
		gives 0 'Wrote glass.dtso: 2 digits' answering 'done' --lines 1,1 &&
		grep -F 'nxp,line-lengths = <1 1>;' glass.dtso
}

terminal_asks_again() {
	printf '%s\n' 2x bell 'done' | on_terminal 'pcflcd map' >screen &&
		gives 0 2 grep -c 'What is 0.0' screen && grep 'noted as the icon "bell"' screen &&
		grep -F 'led@0,0 {' glass.dtso
}

last_answer_can_be_undone() {
	gives 0 Wrote answering "$(printf ';%.0s' {1..159})1a;undo;1b" &&
		grep -F 'segments = <0xffff 0>, <39 3>,' glass.dtso && grep -Fx '&i2c3 {' glass.dtso
}

interrupt_blanks_and_saves() {
	local status=0

	coproc mapper { exec pcflcd map; }
	# shellcheck disable=SC2154 # coproc sets it
	local pid=$mapper_PID
	echo 1a >&"${mapper[1]}"
	read -r _ <&"${mapper[0]}" && read -r _ <&"${mapper[0]}"
	gives 0 1 cat "$device/elements" || return
	until [ "$(cut -d ' ' -f 3 "/proc/$pid/stat")" = S ]; do sleep 0.01; done
	kill -INT "$pid"
	wait "$pid" || status=$?
	[ $status = 3 ] && ! grep . "$device/elements" && grep -x '0.0 1a' glass.answers
}

edited_answers() {
	gives 3 'no overlay yet' answering '1a;1b' || return
	sed -i '1s/^/\xef\xbb\xbf/; s/1b/1e/; s/$/\r/' glass.answers
	printf '# a note\n\n39.3\t1dp\n' >>glass.answers
	gives 0 'after the 3 answers' answering 'done' &&
		grep -F '<0 1>, <0xffff 0>, <0xffff 0>, <39 3>;' glass.dtso &&
		echo '40.0 1c' >>glass.answers && gives 1 'glass.answers:5:' answering quit
}

answers_belong_to_one_display() {
	gives 3 'no overlay yet' answering 1a && echo pcf8566 >"$device/name" &&
		gives 1 'is for another display' answering 1b && grep -x '0.0 1a' glass.answers
}

strange_overlay_is_kept() {
	echo mine >glass.dtso
	gives 1 'exists already' answering '1a;done' && grep -x mine glass.dtso &&
		gives 1 'cannot write absent/glass.answers' answering '1a;done' absent/glass.dtso
}

overlay_finds_its_bus() {
	local tree=$PCFLCD_SYSFS/firmware/devicetree/base

	mkdir -p "$tree"/{__symbols__,soc/bus@7/display@38}
	ln -s "$tree/soc/bus@7" "$device/../of_node"
	ln -s "$tree/soc/bus@7/display@38" "$device/of_node"
	touch "$device/of_node/vdd-supply"
	printf '/soc/bus@8\0' >"$tree/__symbols__/i2c3"
	gives 0 'copy vdd-supply' answering '1a;done' && grep -Fx '&{/soc/bus@7} {' glass.dtso &&
		printf '/soc/bus@7\0' >"$tree/__symbols__/header" &&
		answering 'done' && grep -Fx '&header {' glass.dtso && ! grep i2c0 glass.dtso || return

	mkdir -p "$tree/soc/i2c0mux/i2c@1"
	ln -sfn "$tree/soc/i2c0mux/i2c@1" "$device/../of_node"
	answering 'done' && grep -Fx '&{/soc/i2c0mux/i2c@1} {' glass.dtso &&
		[ "$(grep -cEx '&i2c0(if|mux) \{ status = "okay"; \};' glass.dtso)" = 2 ]
}

# answers_for DIGIT...: each is "8" or "1" (half a digit), then "." or ":" if it has one.
answers_for() {
	local number=0 shape

	for shape; do
		number=$((number + 1))
		case $shape in
		8*) printf "$number%s;" a b c d e f g ;;
		1*) printf %s "${number}b ${number}c;" ;;
		esac
		[ -z "${shape:1}" ] || printf %s "$number${shape:1};"
	done
	echo 'done'
}

# mapped PROPERTY: prints its bytes in the overlay that "map" wrote, once compiled.
mapped() {
	dtc -o glass.dtbo -I dts glass.dtso &&
		fdtget -t bx glass.dtbo /fragment@0/__overlay__/display@38 "$1"
}

settings_are_carried_over() {
	describe 'nxp,text-align = "right"; nxp,keep-on-shutdown; backlight = <7>;' &&
		gives 0 'copy backlight from' answering '1a;done' && mapped nxp,keep-on-shutdown &&
		diff <(mapped nxp,text-align) <(fdtget -t bx node.dtb / nxp,text-align) &&
		grep -F '/* Add backlight here. */' glass.dtso && ! mapped nxp,boot-text
}

icons_get_no_text() {
	describe 'nxp,text-align = "none"; nxp,boot-text = "";' &&
		gives 0 'has no digits' answering 'bell;done' &&
		gives 1 NOTFOUND mapped nxp,text-align && gives 1 NOTFOUND mapped nxp,boot-text
}

boot_text_is_kept_if_it_fits() {
	local verdict text digits lines shapes

	while IFS='|' read -r verdict text digits lines; do
		echo "$text on $digits"
		read -ra shapes <<<"$digits"
		rm -f glass.*
		describe "nxp,boot-text = \"$text\";" &&
			answering "$(answers_for "${shapes[@]}")" ${lines:+--lines "$lines"} \
				>/dev/null 2>warnings || return
		if [ "$verdict" = kept ]; then
			diff <(mapped nxp,boot-text) <(fdtget -t bx node.dtb / nxp,boot-text) &&
				[ ! -s warnings ]
		else
			gives 1 NOTFOUND mapped nxp,boot-text && grep 'may not fit' warnings &&
				grep -F "// nxp,boot-text = \"$text\";" glass.dtso
		fi || return
	done <<-'END'
		kept|boot|8 8 8 8
		left|boot|8 8 8
		kept|5°C|8 8 8
		kept|\"\\\ta|8 8 8 8
		kept|--:--|8 8: 8 8
		left|--:--|8: 8 8 8
		kept|1.2|8. 8
		left|1.2|8 8.
		left|1..2|8. 8.
		left|+1.2|8 8. 8
		left|1e+2.3|8 8 8 8. 8
		kept|23|1 8 8
		left|234|1 8 8
		left|23|8 1 8
		kept|1\n23\n|8 8 8|1,2
		left|12\n3|8 8 8|1,2
		left|1\n2|8 8 8
	END
}

run_case "builds for 32 bits without a warning" build CC="${cross:?}gcc" CFLAGS='-O2 -Werror'
run_case "builds with the sanitizers" build CFLAGS='-g -Werror -fsanitize=address,undefined' || exit
check "the help and the man page agree" help_and_manual_agree
check "--version is that of the package" one_version
check "wrong command lines" wrong_command_lines
check "a full disk is an error" full_disk
check "show has colour only on a terminal" color_only_on_a_terminal
check "show fits the terminal" fits_the_terminal
check "SVG is well formed" svg_is_well_formed
check "show draws marks by what is lit" marks_are_drawn
check "show draws one sign before repeated digits" sign_stands_before_the_first_digit
check "show draws units" units_are_drawn
check "show needs the simulator" show_needs_the_simulator
check "map stops at a script's bad answer" bad_answers
check "map checks the lines" lines_must_add_up
check "map asks a person again" terminal_asks_again
check "map can undo the last answer" last_answer_can_be_undone
check "map blanks the glass on Ctrl-C" interrupt_blanks_and_saves
check "map resumes from edited answers" edited_answers
check "map refuses another display's answers" answers_belong_to_one_display
check "map keeps a file that is not its own" strange_overlay_is_kept
check "map names the bus as the device tree does" overlay_finds_its_bus
check "map carries the display's settings over" settings_are_carried_over
check "map gives no text to icons alone" icons_get_no_text
check "map keeps a boot text only if it fits" boot_text_is_kept_if_it_fits
[ $failed = 0 ]
