#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pcflcd command on the host, under ASan and UBSan and with a mock sysfs:
# its command line, "show", and what needs a terminal.
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/tests/native/tool/mock.sh
. "$top/tools/tests/native/tool/mock.sh"

# light ELEMENTS
light() {
	echo "pcf8576 0x38 0 1 $1" >"$simulator/glass"
}

# digit PROPERTIES [SEGMENTS]: on the first outputs.
digit() {
	echo "digits { digit@0 { reg = <0>; segments = <$(seq -s ' ' -f '%g 0' 0 $((${2:-7} - 1)))>;" \
		"$1 }; };"
}

# Prints what "show" does on one line, with "|" after each row and no frame.
picture() {
	pcflcd show | sed -E '/^(╭|╰)/d; s/^│ //; s/ *│$//' | tr '\n' '|'
}

help_and_manual_agree() {
	local command option manual=$top/tools/pcflcd/pcflcd.1

	for command in list selftest report write scan import check preview attach detach map image show; do
		gives 0 "  $command " pcflcd --help &&
			gives 0 "Usage: pcflcd $command" pcflcd "$command" --help &&
			diff <(pcflcd help "$command") <(pcflcd "$command" --help) &&
			gives 0 "pcflcd $command" sed -n '/^.SH EXAMPLES/,/^.SH SEE/p' "$manual" &&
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
		gives 2 'no command "draw"' pcflcd help draw &&
		gives 2 'unrecognized option' pcflcd show --png &&
		gives 2 'list has no option -s' pcflcd list --svg &&
		gives 2 'unexpected argument "1-0038"' pcflcd show 1-0038 &&
		gives 2 'lacks an argument' pcflcd image &&
		gives 2 'must be 20 to 2000' pcflcd show -w 19 &&
		gives 2 'a bus is a number' pcflcd scan one &&
		gives 2 'use 0x38' pcflcd scan 1 0x70 &&
		gives 2 'an address must be' pcflcd scan 1 0x50 &&
		gives 1 'no I2C bus 1' pcflcd scan 1 &&
		gives 2 'needs a bus and a description' pcflcd attach pcflcd-meter &&
		gives 2 'a bus is a number' pcflcd attach pcflcd-meter 1 &&
		gives 2 'takes only a bus' pcflcd attach --restore 1 pcflcd-meter &&
		gives 1 'no I2C bus 1' pcflcd attach 1 pcflcd-meter &&
		gives 2 'is like 1-0038' pcflcd detach ../1-0038 &&
		gives 2 'such as 4,6' pcflcd map --lines 4,,6 &&
		gives 2 'such as 4,6' pcflcd map --line 4,,6 &&
		gives 2 'such as 4,6' pcflcd map --lin 4,,6 &&
		gives 2 'must end in .dtso' pcflcd map glass.dtbo
}

# Each row has a command line up to the cursor, and the words that bash is offered.
completes() {
	local line wanted COMP_WORDS COMP_CWORD COMPREPLY

	# shellcheck source=tools/pcflcd/pcflcd.bash
	. "$top/tools/pcflcd/pcflcd.bash"
	while IFS='|' read -r line wanted; do
		read -ra COMP_WORDS <<<"pcflcd ${line}_"
		COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
		COMP_WORDS[-1]=${COMP_WORDS[-1]%_}
		_pcflcd pcflcd "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
		diff <(echo "$line|${COMPREPLY[*]}") <(echo "$line|$wanted") || return
	done <<-'END'
		s|selftest scan show
		--v|--version
		help w|write
		write --|--help --display --line --scroll
		write -d |3-0038
		show --display = 3|3-0038
		write |
		detach |3-0038
		check pcflcd-m|pcflcd-meter pcflcd-mt-10t11
		preview --svg -w 80 pcflcd-t|pcflcd-thermometer
		preview pcf8576 pcf|
		attach pcf|
		attach --save 1 pcf857|pcf8576 pcf8577c pcf8578
		check ./|
	END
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
	pcflcd show --svg >svg && well_formed svg && well_formed "$top/Documentation/glass.svg"
}

# A 1 is lit beside the marks. The SVG's lit strokes are named by where they start.
marks_are_drawn() {
	local marks lit strokes rows
	local signs='minus = <20 0>; plus = <20 0>, <21 0>;' apart='minus = <20 0>; plus = <21 0>;'
	local colon='colon = <20 0>, <21 0>;' all='<20 0>, <21 0>, <22 0>, <23 0>'

	while IFS=/ read -r marks lit strokes rows; do
		describe "$(digit "$marks")" && light "1-2,$lit" || return
		diff <(picture) <(printf %s "$rows") || return
		pcflcd show --svg >svg && well_formed svg || return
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
			pcflcd show --svg >svg && well_formed svg || return
	done <<-'END'
		°C °C °C
		µε µε µε
		€€€€€€€€ €€€€€€€€ €€€€€€€€
		<&> <&> &#60;&#38;&#62;
		度🌡 ?? 度🌡
		\x1b[m ?[m ?[m
	END
}

# Each row has the device's name, its node, the status of "show", and a part of its output.
reads_a_node_as_the_driver_does() {
	local name node status output

	light 1-2
	while IFS='|' read -r name node status output; do
		echo "$name" >"$device/name" && describe "$node" &&
			gives "$status" "$output" pcflcd show || return
	done <<-END
		pcf8576|$(digit 'minus = <0xffff 0>; colon = <0xffff 0>, <2 0>;')|0|┃●
		pcf8576|digits@0 { x { reg = <0>; segments = <$(seq -s ' ' -f '%g 0' 0 6)>; }; };|0|│     ┃  │
		pcf8576|leds { status = "disabled"; x { }; };|0|┃
		clone|compatible = "acme,clone", "nxp,pcf8576";|0|┃
		pcf8577c|nxp,subaddresses = <7>;|0|╭
		pcf8577c|}; / { nxp,mux-rate = <2>; nxp,subaddresses = <4>;|1|nxp,subaddresses has 4
		bu9796|}; / { nxp,mux-rate = <4>; clocks = <1>;|1|clocks
		pcf8576|$(digit '') leds { x { reg = <20 0>; nxp,unit = "\xb0F"; }; };|1|x: nxp,unit
		pcf8576|$(digit '') leds { x { reg = <20 0>; nxp,unit = "\xe2\x82"; }; };|1|x: nxp,unit
	END
}

show_without_the_simulator() {
	echo 'pcf8576 0x38 0 4 0-x' >"$simulator/glass"
	gives 1 'cannot understand' pcflcd show && rm -r "$simulator" && describe "$(digit '')" &&
		echo 1-2 >"$device/elements" && diff <(picture) <(printf '|    ┃||    ┃||') &&
		rm "$device/elements" && gives 1 'has no glass to draw' pcflcd show
}

svg_prefers_the_simulator() {
	local real=$PCFLCD_SYSFS/bus/i2c/devices/4-0038

	pcflcd show --svg >alone && cp -r "$device" "$real" && echo 9 >"$real/elements" &&
		diff alone <(pcflcd show --svg) && pcflcd show --svg -d 4-0038 >other &&
		! cmp -s alone other && gives 0 4-0038 pcflcd show
}

# The machine is a PC, and its USB adapter has a serial number in its name.
report_hides_serial_numbers() {
	local dmi=$PCFLCD_SYSFS/class/dmi/id

	mkdir -p "$dmi"
	echo Acme >"$dmi/sys_vendor" && echo 'Box 7' >"$dmi/product_name"
	echo S3CR3T | tee "$dmi/product_serial" >"$device/../../serial"
	echo 'bridge S3CR3T at bus 001' >"$device/../name"
	pcflcd report >out && grep -x 'board  *Acme Box 7' out &&
		grep -F 'bridge ****** at bus 001' out && ! grep S3CR3T out
}

report_gives_the_speed_of_a_software_bus() {
	mkdir "$device/../of_node" && printf '\0\0\0\2' >"$device/../of_node/i2c-gpio,delay-us" &&
		gives 0 'bus speed    i2c-gpio,delay-us is 2' pcflcd report
}

check "the help and the man page agree" help_and_manual_agree
check "--version is that of the package" one_version
check "wrong command lines" wrong_command_lines
check "bash completes commands, options, displays and overlays" completes
check "a full disk is an error" full_disk
check "show has colour only on a terminal" color_only_on_a_terminal
check "show fits the terminal" fits_the_terminal
check "SVG is well formed" svg_is_well_formed
check "show draws marks by what is lit" marks_are_drawn
check "show draws one sign before repeated digits" sign_stands_before_the_first_digit
check "show draws units" units_are_drawn
check "show reads a node as the driver does" reads_a_node_as_the_driver_does
check "show draws a display that is not simulated" show_without_the_simulator
check "show --svg prefers a simulated display" svg_prefers_the_simulator
check "report hides serial numbers" report_hides_serial_numbers
check "report gives the speed of a software bus" report_gives_the_speed_of_a_software_bus
[ "$failed" = 0 ]
