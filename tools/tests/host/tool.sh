#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pcflcd command on the host, under ASan and UBSan and with a mock sysfs:
# its command line, the dialogue of "map", and what needs a terminal.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make gcc libc6-dev bsdutils groff-base libxml2-utils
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
		°C|an icon's name is one word
		low battery|an icon's name is one word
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
		answering 'done' && grep -Fx '&header {' glass.dtso
}

run_case "builds for 32 bits without a warning" build CC="${cross:?}gcc" CFLAGS='-O2 -Werror'
run_case "builds with the sanitizers" build CFLAGS='-g -Werror -fsanitize=address,undefined' || exit
check "the help and the man page agree" help_and_manual_agree
check "wrong command lines" wrong_command_lines
check "a full disk is an error" full_disk
check "show has colour only on a terminal" color_only_on_a_terminal
check "show fits the terminal" fits_the_terminal
check "SVG is well formed" svg_is_well_formed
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
[ $failed = 0 ]
