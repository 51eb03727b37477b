#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The dialogue of "pcflcd map" and the files that it writes: on the host, under ASan
# and UBSan and with a mock sysfs.
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/tests/native/tool/mock.sh
. "$top/tools/tests/native/tool/mock.sh"

parts=$top/tools/tests/native/tool
one='1a;1b;1c;1d;1e;1f;1g;1dp'

# typing 'ANSWER;ANSWER...' [COMMAND]: leaves what the terminal shows in the file "screen".
typing() {
	tr ';' '\n' <<<"$1" | NO_COLOR=1 on_terminal "stty -echo; ${2:-pcflcd map}; true" |
		tr -d '\r' >screen
}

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
		2x|unknown segment
		2|unknown segment
		1a 2a|cannot be in two digits
		1a 1:|share its element only with
		батарея|an icon's name must start with a letter
		?!|an icon's name must start with a letter
		a"b|an icon's name must start with a letter
		$(printf 'x%.0s' {1..32})|31 characters
		$(printf '1a %.0s' {1..40})|too long
		signal 0|steps of a bar count from 1
		1a;1A|"1a" was the answer for 0.0
		1g;-;1g2|"1g" was the answer for 0.0
		-;bell;bell|was the answer for 0.1; number the steps
		undo|no answer to undo
		1a;redo 0.1|that has an answer
		1a;redo 40.0|that has an answer
		1a;redo 1b|that has an answer
		-;done|nothing was lit
		1a;3a;done|none names digit 2
		1a;33dp;done|is 0.1 really "33dp"
		1:;1:;1:|"1:" was the answer for 0.1
		.0|digits count from 1
		.1 2-|cannot be in two digits
		1a;2-;done|digit 2 has a sign or leading point
		unit 123456789|steps of a bar
		unit kilometre|8 characters
		unit $(printf 'a\033b')|cannot contain control characters
		unit " "|the unit is missing
		pump #2|an icon's name must start with a letter
		unit kPa 2|as in "unit kPa line 2"
		unit kPa line 0|lines count from 1
		unit V;unit V line 1|"unit V" was the answer for 0.0
		unit V;done|line 1, which has no digits
		1a;unit V line 2;done|line 2, which has no digits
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

# saved_as SED-SCRIPT: the answers give the same overlay after that edit.
saved_as() {
	gives 0 Wrote answering '1a;unit °C;done' && mv glass.dtso clean.dtso &&
		sed -zi "$1" glass.answers && gives 0 'after the 2 answers' answering 'done' &&
		cmp clean.dtso glass.dtso
}

damaged_answers() {
	: >glass.answers
	gives 3 'no overlay yet' answering 1a && cp glass.answers whole || return
	sed 1d whole >glass.answers
	gives 1 'has no heading' answering quit || return
	iconv -t UTF-16 whole >glass.answers
	gives 1 'save it as UTF-8' answering quit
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
	local verdict text digits lines align shapes

	while IFS='|' read -r verdict text digits lines align; do
		echo "$text on $digits"
		read -ra shapes <<<"$digits"
		rm -f glass.*
		describe "nxp,boot-text = \"$text\"; nxp,text-align = \"${align:-none}\";" &&
			answering "$(answers_for "${shapes[@]}")" ${lines:+--lines "$lines"} \
				>/dev/null 2>warnings || return
		if [ "$verdict" = kept ]; then
			diff <(mapped nxp,boot-text) <(fdtget -t bx node.dtb / nxp,boot-text) &&
				[ ! -s warnings ]
		else
			gives 1 NOTFOUND mapped nxp,boot-text && grep 'does not fit' warnings &&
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
		kept|+1.2|8 8. 8
		kept|1e+2.3|8 8 8 8. 8
		left|+123|8 8 8
		kept|+123|8 8 8||right
		kept|23|1 8 8
		left|234|1 8 8
		left|23|8 1 8
		kept|1\n23\n|8 8 8|1,2
		left|12\n3|8 8 8|1,2
		left|1\n2|8 8 8
	END
}

# Each row has answers for the first elements, and what the overlay then says.
answers_become_properties() {
	local answers wanted

	while IFS='~' read -r answers wanted; do
		rm -f glass.*
		answering "$answers;2a;done" --lines 1,1 >/dev/null 2>&1 &&
			dtc -o glass.dtbo -I dts glass.dtso &&
			gives 0 "$wanted" sh -c "tr -s '\n\t' '  ' <glass.dtso" || return
	done <<-'END'
		1-~minus = <0 0>; }
		-1;+1~minus = <0 0>; plus = <0 1>;
		1- 1+;1+~minus = <0 0>; plus = <0 0>, <0 1>;
		1|;1-~minus = <0 1>; plus = <0 1>, <0 0>;
		.1;1.~<0 1>; leading-point = <0 0>;
		1a;2-;.2~minus = <0 1>; leading-point = <0 2>;
		1:;1a;1:~colon = <0 0>, <0 2>;
		1:;1dp 1:~<0 1>; colon = <0 0>, <0 1>;
		1a;unit °C~function = "celsius"; nxp,unit = "°C"; }
		1a;Unit  kPa  line 2~function = "kPa"; nxp,unit = "kPa"; nxp,line = <1>;
		1a;unit mV;unit MV~function = "MV"; nxp,unit = "MV";
		1a;unit % line 2;unit %~function = "percent-2"; nxp,unit = "%"; nxp,line = <1>;
		1a;unit fl oz~function = "fl-oz"; nxp,unit = "fl oz";
		1a;unit °C # top~function = "celsius"; nxp,unit = "°C"; }
		1a # left;unit # #pounds~nxp,unit = "#"; }
		1a;unit V #2nd~nxp,unit = "V"; }
		1a;unit V, line 2~nxp,unit = "V"; nxp,line = <1>;
		1a;unit V,Line2 # lower~nxp,unit = "V"; nxp,line = <1>;
		1a;unit "°C"~function = "celsius"; nxp,unit = "°C"; }
		1a;unit ‘fl oz’, line 2~nxp,unit = "fl oz"; nxp,line = <1>;
		1a;unit "Hg~nxp,unit = "\"Hg"; }
		1a;unit	kPa	line	2~nxp,unit = "kPa"; nxp,line = <1>;
		1a;low	battery # red~function = "low-battery"; }
		1a;unit "~function = "unit-22"; nxp,unit = "\"";
		1a;unit мм~function = "unit-43c-43c"; nxp,unit = "мм";
		1a;Low  Battery~function = "low-battery"; }
		1a;low battery 2;low battery 1~reg = <0 2>, <0 1>; function = "low-battery";
		1a;°C~function = "celsius"; }
		1a;m³~function = "m3";
		1a;km/h~function = "km-h";
		1a;% RH~function = "percent-rh";
		1a;Tür offen~function = "tur-offen";
		1a;kΩ~function = "kohm";
	END
}

released_answers_resume() {
	local way

	for way in 'answering bell;done' 'answering bell;done --guess' 'typing bell;done'; do
		cp "$parts/released.answers" glass.answers && $way &&
			diff "$parts/released.overlay" glass.dtso &&
			diff <(cat "$parts/released.answers" - <<<'5.3 bell') glass.answers || return
	done
}

scripts_get_no_guess() {
	answering "$one;${one//1/2};-;-;-;done" >questions 2>warnings && [ ! -s warnings ] &&
		! grep repeat glass.dtso &&
		diff <(head -n 20 questions) <(for n in {0..19}; do
			echo "[$((n + 1))/160] What is $((n / 4)).$((n % 4))?"
		done)
}

# The mock's 20 digits are all wired alike, or so its user says.
guesses_are_kept_and_taken_back() {
	gives 3 '[9/160] Is just this lit: 2' answering "$one;y" --guess &&
		gives 0 152 grep -c ' # guessed$' glass.answers && grep -x '39.3 20dp # guessed' glass.answers &&
		gives 0 'cut short' answering 'done' --guess && grep 'nxp,repeat = <20>' glass.dtso &&
		gives 3 '[9/160] Is just' answering undo --guess && ! grep guessed glass.answers &&
		gives 1 'takes y or n' answering 2a --guess && gives 1 'takes y or n' answering '' --guess &&
		gives 1 'say what is lit' answering 'n;n;y' --guess
}

done_goes_on_to_the_tests() {
	gives 3 '"done" again skips them' answering "$one;y;done" --guess --lines 3 &&
		[ ! -e glass.dtso ] && gives 0 'Wrote glass.dtso: 3 digits' answering \
		"done;$(printf 'y;%.0s' {1..9})" --guess --lines 3
}

wrong_icon_is_asked_again() {
	answering 'bell;lamp;;;y;n;alarm;y' --guess >questions &&
		diff <(tail -n +4 questions | head -n 5) - <<-END && grep '"alarm"' glass.dtso
			[4/160] Is the glass blank?
			[160/160] Is just this lit: bell?
			[160/160] Is just this lit: lamp?
			[160/160] What is 0.1?
			[160/160] Is just this lit: alarm?
		END
}

unfit_answers_can_be_mended() {
	typing '2a;;y;y;redo 0.0;1a;y' && grep 'none names digit 1' screen &&
		grep 'Wrote glass.dtso: 1 digit' screen
}

slips_are_asked_about() {
	local typed meant saved

	while IFS='|' read -r typed meant saved; do
		rm -f glass.*
		typing "3c;$typed;quit"
		grep -F "Did you mean $meant?" screen &&
			diff <(tail -n +3 glass.answers) <(printf %b "$saved") || return
	done <<-'END'
		a2;y|2a|0.1 2a\n
		DP 12;yes|12dp|0.1 12dp\n
		m3;n|3m|0.1 m3\n
		g;y|3g|0.1 3g\n
		b1;|1b|
	END
}

minus_is_explained_once() {
	typing '1a;;n;n;1b;1c;quit' && ! grep 'noted as nothing' screen &&
		typing '-;n;n;1d;-;quit' && gives 0 1 grep -c 'a minus before digit 1, answer 1-' screen &&
		gives 0 2 grep -c '^1.[02] -$' glass.answers
}

known_glass_is_drawn() {
	typing '2b 2c;1g;1-;bell;quit'
	diff <(sed -n '/noted as the icon/,$p' screen | sed -n 3,13p) - <<-END
		Known so far:
		╭───────────────────╮
		│       1      2    │  --a--
		│                   │ f     b
		│                ┃  │  --g--
		│ ━━━  ━━━          │ e     c
		│                ┃  │  --d-- dp
		│                   │
		│                   │ help: more
		│ ● bell            │
		╰───────────────────╯
	END
}

# The picture's lit strokes are counted, and must be those of the lit elements.
guess_is_drawn_as_it_is_lit() {
	local lit bars

	typing "$one;quit" 'pcflcd map --lines 4'
	lit=$(answering quit --guess --lines 4 2>/dev/null) bars=$(sed -n '/^A guess/,$p' screen)
	diff <(grep -oE '━━━|┃|●' <<<"$bars" | sort) \
		<(grep -oP ' \d\K(dp|[a-g])' <<<"$lit" | sed -E 's/dp/●/; s/[adg]/━━━/; s/[bcef]/┃/' | sort) &&
		grep ━ <<<"$bars"
}

drawing_fits_the_terminal() {
	local columns

	for columns in 20 40 80; do
		rm -f glass.*
		typing '12m;11a1;a long name for a small icon;quit' "stty cols $columns; pcflcd map"
		grep -E '^(╭|│|╰)' screen >picture &&
			[ "$(LC_ALL=C.UTF-8 wc -L <picture)" -le $columns ] || return
	done
	grep 'f h i j b' picture && grep -e '-a1 a2-' picture
}

dark_backplane_is_warned_of() {
	gives 0 'backplane 3 lit nothing, so the mux rate may be too high; see --find-mux' \
		answering '1a;1b;1c;-;1d;1e;1f;-;1g;done' &&
		answering '1dp;-;bell;done' 2>warnings && ! grep 'lit nothing' warnings
}

mux_is_counted() {
	local counts wanted node

	on_a_pi
	while IFS='|' read -r counts wanted node; do
		describe "$node" && answering "${counts// /;}" --find-mux >output &&
			grep -Fx "  dtoverlay=pcf8576,$wanted" output && ! grep . "$device/elements" &&
			gives 0 "$(wc -w <<<"$counts")" grep -c '^How many' output || return
	done <<-END
		4 4|mux=4,bias=3
		2 0 5 3 4|mux=4,bias=3
		3 2 3 0 0 3 3 1 3 3|mux=3,bias=3
		2 2 2 2 2 2 2 2|mux=2,bias=2
		1 1 1 1 1 1 1 1|mux=1
		1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1|mux=1
		4 4|mux=4,bias=3,subaddress=4,power_saving|nxp,subaddresses = <4>; nxp,power-saving;
		4 4|mux=4,bias=3,addr2=0x39,cascade=3,subaddress=0,subaddress2=8|reg = <0x38 0x39>; \
			nxp,cascade = <3>; nxp,subaddresses = <0 8>;
	END
	[ ! -e glass.answers ]
}

mux_needs_static_drive() {
	on_a_pi
	gives 1 'needs mux=1' answering 4 --find-mux && [ ! -s "$device/elements" ] && describe '' &&
		gives 2 'takes only --display' answering 4 --find-mux glass.dtso &&
		gives 1 'answer with a number' answering 2a --find-mux &&
		gives 1 'a number up to 8' answering '4;44' --find-mux &&
		gives 3 'output 1 light' answering 4 --find-mux &&
		gives 1 'no output lit anything' answering "$(printf '0;%.0s' {1..40})" --find-mux &&
		echo pcf8566 >"$device/name" && gives 0 ,pcf8566,mux=4, answering '4;4' --find-mux &&
		echo pcf85134 >"$device/name" && gives 1 'Count the' answering 4 --find-mux &&
		echo pcf8577c >"$device/name" && gives 1 A2/BP2 answering 4 --find-mux &&
		rm -r "$device/of_node" && echo bu9796 >"$device/name" &&
		gives 1 'runs at 1:4' answering 4 --find-mux
}

# ends_with LINE ANSWERS [ARGUMENT...]: the last command that map prints.
ends_with() {
	answering "${@:2}" | grep '^  ' | tail -n 1 | diff - <(echo "  $1")
}

# shellcheck disable=SC2016 # the $ in a file's name is text
last_line_suits_the_machine() {
	ends_with 'sudo pcflcd attach --save 3 glass.dtso' '1a;done' &&
		ends_with 'sudo pcflcd attach --save 3 a\ \$\(b\)\;.dtso' '1a;done' 'a $(b);.dtso' &&
		on_board 'Xunlong Orange Pi PC 2' && describe '' &&
		ends_with 'dtc -@ -I dts -o board.dtbo board.dtso' '1a;done' board.dtso &&
		gives 0 $'nxp,mux-rate = <4>;\n  nxp,bias = <3>;' answering '4;4' --find-mux && on_a_pi &&
		gives 0 'then put dtoverlay=board in place' answering 'done' board.dtso || return

	# An attached display stays one, even on a Pi.
	mkdir -p "$PCFLCD_SYSFS/kernel/config/pcflcd/3-0038" && rm -r "$device/of_node" &&
		echo 1 >"$PCFLCD_SYSFS/kernel/config/pcflcd/3-0038/live" &&
		dtc -o "$PCFLCD_SYSFS/kernel/config/pcflcd/3-0038/description" -O dtb \
			<<<'/dts-v1/; / { lcd { nxp,mux-rate = <1>; nxp,subaddresses = <4>; }; };' &&
		ends_with 'sudo pcflcd attach 3 pcf8576,mux=4,bias=3,subaddress=4' '4;4' --find-mux &&
		ends_with 'sudo pcflcd attach --save 3 pi.dtso' '1a;done' pi.dtso &&
		grep -F 'nxp,subaddresses = <4>;' pi.dtso
}

# Without a node, a twin has only its name. Its overlay needs a compatible that a driver has.
twins_are_mapped() {
	local name pins module original

	on_a_pi
	while read -r name _ _ pins module original; do
		[ -n "$original" ] || continue
		rm -rf glass.* "$device/of_node"
		echo "$name" >"$device/name" && answering '1a;done' &&
			grep -xE "pcflcd map: $name, [0-9]+ outputs, mux rate 4" glass.answers &&
			grep -E "compatible = \"(${original%c}c?|nxp,pcf8576d)\";" glass.dtso || return
		[ "$module" = pcf8576 ] || continue
		grep ", $pins outputs" glass.answers &&
			describe '' && gives 0 ",$name,mux=4," answering '4;4' --find-mux || return
	done < <(list_chips)
}

other_properties_are_kept() {
	local tree=$PCFLCD_SYSFS/firmware/devicetree/base property

	describe 'label = "Tür \"1\""; status = "okay"; linux,flag; vendor,bytes = [00 01 02];
		vendor,cells = <0x41424300 0 7>; pinctrl-names = "default", "sleep"; phandle = <9>;
		display-width-chars = <2>; nxp,line-lengths = <1 1>;
		vdd-supply = <1>; vlcd-supply = <3>; backlight-gpios = <2 17 1>; pinctrl-0 = <1 2>;
		power { phandle = <1>; }; lines { phandle = <2>; #gpio-cells = <2>; };
		nameless { phandle = <3>; }; __symbols__ { vdd = "/power"; gpio = "/lines"; };' &&
		mkdir -p "$tree" && mv "$device"/of_node/*/ "$tree" &&
		gives 0 'copy vlcd-supply' answering '1a;2a;done' || return

	for property in label status linux,flag vendor,{bytes,cells} pinctrl-names nxp,line-lengths; do
		mapped "$property" >ours && diff ours <(fdtget -t bx node.dtb / "$property") || return
	done
	grep -F 'vdd-supply = <&vdd>;' glass.dtso && grep -F 'pinctrl-0 = <&vdd>, <&gpio>;' glass.dtso &&
		grep -F 'backlight-gpios = <&gpio 17 1>;' glass.dtso &&
		! grep -E 'phandle|width|vlcd-supply =|power' glass.dtso &&
		answering '3a;done' && ! grep line-lengths glass.dtso
}

# A digit with a colon that is an icon too, a unit's icon, a bar, and two units of shared elements
described_glass() {
	mkdir -p "$device"/leds/3-0038:{:colon,red:heat-2,signal}
	touch "$device"/leds/3-0038:{:colon,red:heat-2,signal}/brightness
	describe 'digits { d { reg = <0>; segments = <0 0 1 0 2 0 3 0 4 0 5 0 6 0 7 0>;
			colon = <8 0 7 0>; minus = <9 0>; plus = <9 0 10 0>; }; };
		leds { a { reg = <8 0>; function = "colon"; };
			b { reg = <11 0>; function = "heat"; function-enumerator = <2>; color = <1>;
				nxp,unit = "psi", "PSI"; linux,default-trigger = "timer"; };
			c { reg = <13 0 12 0>; label = "signal"; default-state = "on"; }; };
		units { celsius { nxp,unit = "°C"; nxp,elements = <14 0 15 0>; };
			fahrenheit { nxp,unit = "°F"; nxp,elements = <14 0 16 0>; }; };'
}

# Each row has the replies to --edit, and what the overlay then says.
description_is_edited() {
	local answers wanted

	described_glass || return
	while IFS='~' read -r answers wanted; do
		rm -f glass.*
		answering "$answers;done" --edit >/dev/null && pcflcd check glass.dtso &&
			gives 0 "$wanted" sh -c "tr -s '\n\t' '  ' <glass.dtso" || return
	done <<-'END'
		help~<7 0>; colon = <8 0>, <7 0>; minus = <9 0>; plus = <9 0>, <10 0>; }
		help~reg = <11 0>; function = "heat"; nxp,unit = "psi", "PSI"; color = <1>; function-enumerator = <2>; linux,default-trigger = "timer"; }
		help~reg = <13 0>, <12 0>; default-state = "on"; label = "signal"; }
		help~fahrenheit { nxp,elements = <14 0 16 0>; nxp,unit = "°F"; }
		redo 1c;1e;1c~segments = <0 0>, <1 0>, <4 0>, <3 0>, <2 0>,
		redo 2.0;-;redo 20.0;1c~segments = <0 0>, <1 0>, <20 0>, <3 0>,
		redo 1a;unit PSI;1a~reg = <0 0>; function = "heat"; nxp,unit = "psi", "PSI";
		redo heat-2;bell~reg = <11 0>; function = "bell"; }
		redo signal 1;signal 2;signal 1~reg = <12 0>, <13 0>; default-state = "on";
		redo 8.0;-;redo 21.0;1:~reg = <21 0>; function = "colon";
	END
}

edit_lights_icons_and_resumes() {
	described_glass && gives 1 'correct its description with --edit' answering quit || return
	coproc mapper { exec pcflcd map --edit; }
	echo 'redo signal 2' >&"${mapper[1]}"
	read -r _ <&"${mapper[0]}" && read -r _ <&"${mapper[0]}"
	gives 0 2 cat "$device"/leds/*signal/brightness || return
	echo quit >&"${mapper[1]}"
	wait
	gives 0 0 cat "$device"/leds/*signal/brightness &&
		gives 0 'What is 12.0?' answering 'signal 2;done' --edit &&
		grep -F 'label = "signal";' glass.dtso && grep 'units {' glass.dtso
}

edit_refuses() {
	describe 'digits { d { reg = <0>; segments = <0 0 1 0 2 0 3 0 4 0 5 0 6 0>;
		colon = <7 0 8 0 9 0>; }; };' && gives 1 'cannot take "1:" for 9.0' answering '' --edit &&
		describe 'matrix { };' && gives 1 'has a matrix' answering '' --edit && [ ! -e glass.answers ] &&
		describe '' && gives 3 'no overlay yet' answering 1a &&
		gives 1 'is not from --edit' answering 'done' --edit
}

check "map stops at a script's bad answer" bad_answers
check "map checks the lines" lines_must_add_up
check "map asks a person again" terminal_asks_again
check "map can undo the last answer" last_answer_can_be_undone
check "map blanks the glass on Ctrl-C" interrupt_blanks_and_saves
check "map resumes from edited answers" edited_answers
check "map reads answers with CR line ends" saved_as 's/\n/\r/g'
check "map reads answers below a comment" saved_as 's/^/# From pcflcd map: the radio\n\n/'
check "map reads answers with no-break spaces" saved_as 's/\n/\xc2\xa0\n/g; s/ 1a/\xc2\xa01a/'
check "map reads a comment after a unit" saved_as 's/°C/°C # top/'
check "map starts anew on empty answers, and names other damage" damaged_answers
check "map refuses another display's answers" answers_belong_to_one_display
check "map keeps a file that is not its own" strange_overlay_is_kept
check "map names the bus as the device tree does" overlay_finds_its_bus
check "map carries the display's settings over" settings_are_carried_over
check "map gives no text to icons alone" icons_get_no_text
check "map keeps a boot text only if it fits" boot_text_is_kept_if_it_fits
check "map takes marks, units and names as they are typed" answers_become_properties
check "map resumes from the answers of 0.1.0" released_answers_resume
check "map does not guess for a script" scripts_get_no_guess
check "map keeps its guesses, and takes them back" guesses_are_kept_and_taken_back
check "map tests its guesses after done" done_goes_on_to_the_tests
check "map shows each icon, and asks for a wrong one" wrong_icon_is_asked_again
check "map lets a person mend answers that make no glass" unfit_answers_can_be_mended
check "map asks about a slip" slips_are_asked_about
check "map says once how to name a minus" minus_is_explained_once
check "map draws what it knows" known_glass_is_drawn
check "map draws a guess as it lights it" guess_is_drawn_as_it_is_lit
check "map's drawing fits the terminal" drawing_fits_the_terminal
check "map warns of a dark backplane" dark_backplane_is_warned_of
check "map counts backplanes" mux_is_counted
check "map counts backplanes only in static drive" mux_needs_static_drive
check "map ends with the line that suits the machine" last_line_suits_the_machine
check "map knows a twin by its name" twins_are_mapped
check "map keeps the node's other properties" other_properties_are_kept
check "map --edit changes what is redone, and keeps the rest" description_is_edited
check "map --edit lights icons, and resumes" edit_lights_icons_and_resumes
check "map --edit refuses what it cannot keep" edit_refuses
[ "$failed" = 0 ]
