#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The dialogue of "pcflcd map" and the files that it writes: on the host, under ASan
# and UBSan and with a mock sysfs.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"
# shellcheck source=tools/tests/host/tool/mock.sh
. "$top/tools/tests/host/tool/mock.sh"

# answering 'ANSWER;ANSWER...' [ARGUMENT...]
answering() {
	tr ';' '\n' <<<"$1" | pcflcd map "${@:2}"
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

run_case "builds with the sanitizers" build_with_sanitizers || exit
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
