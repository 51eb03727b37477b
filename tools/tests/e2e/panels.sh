# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The ready panels against the traffic of the projects that they come from, and
# the faults that users of other drivers have met.
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# zeros COUNT: sets $value to so many bytes.
zeros() {
	value=$(printf "%${1}s" '' | sed 's/ / 00/g')
}

# build_twin CLEARING-TRANSFER ZEROS TRANSFER...: sends them on a second bus with
# the panel's chips. RAM starts random; the other project had cleared it.
build_twin() {
	attach empty "$chips"
	tolerate garbage
	zeros "$2"
	send "$1$value"
	shift 2
	send "$@"
	twin=$sim/glass
}

# same_as_twin TEXT [TERM...]: the terms are what the other project's font adds.
same_as_twin() {
	start "$bench" "$chips"
	put text "$1"
	shift
	lit some=0-159
	must judge now "$twin" "like=$sim/glass" "$@"
}

# one_digit_costs TEXT BYTES
one_digit_costs() {
	zero_counters
	put text "$1"
	counts bytes = "$2"
}

panel_meter() {
	build_twin '70 E0 00' 20 '70 48' \
		'70 80 60 06 E3 A7 36 00 0A FA D6 C0 0E 5C 76 00 00 00 00 00 00 00 00'
	same_as_twin '1234\n123456'
	put text '8.8.:8.8\n8.8.:8.8.:8.8'
	shows '8.8.:8.8|8.8.:8.8.:8.8'
	put text ''
	for led in "$dev"/leds/*; do
		put "$led/brightness" 4
	done
	soon lit list=34-43,47,68-75
}

panel_vim878() {
	build_twin '70 E0 00' 20 '70 48' \
		'70 E0 00 27 16 90 81 26 81 16 05 4E 86 18 46 10 00 00 00 00 20 86 46'
	same_as_twin ANYTHING
	put text '*.*.*.*.*.*.*.*.'
	shows '*.*.*.*.*.*.*.*.'
	put text 88888888
	shows 88888888
}

panel_pcf8566_board() {
	local text

	build_twin '7C E0 00' 12 '7C 48' '7C E0 00 0C 00 C0 A0 02 00 2C CE C0 04 0C C0'
	same_as_twin HELLO
	wiring='19.0 21.0 21.1 19.2 22.1 22.0 19.1 16.2 ; 15.0 18.0 18.1 15.2 16.1 16.0 15.1 13.2 ;
		12.0 10.0 10.1 12.2 13.1 13.0 12.1 10.2 ; 9.0 7.0 7.1 9.2 14.1 14.0 9.1 7.2 ;
		6.0 1.0 1.1 6.2 4.1 4.0 6.1 1.2 ; 0.0 4.2 3.2 0.2 3.1 3.0 0.1'
	for text in 222222 444444 777777 cccccc 1.1.1.1.1.1; do
		put text $text
		shows $text
	done
}

panel_aselsan_4822() {
	build_twin '70 E4 00' 20 '70 D8' '70 E4 05 22 64 60'
	same_as_twin ' A'
	state pcf lp=1
	wiring='1.2 2.2 2.1 0.3 4.1 4.2 0.2 3.1 0.0 1.1 3.2 0.1 1.3 3.3 4.3 x8+5'
	put text 'B.KMV4Z*3.'
	shows 'B.KMV4Z*3.'
}

panel_mt_10t11() {
	build_twin '70 E0 00' 20 '70 CE E0 F8 F0 00 EE 44 DA D6 74 B6 BE C4 FE F6'
	same_as_twin 0123456789
	state pcf mux=2 bias=2
}

panel_nokia_r40() {
	zeros 160
	build_twin '78 D7 F0 E0 00' 160 "78 F1 E0 00$value" "78 F2 E0 00$value" \
		'78 D7 7C' '78 F0 E0 18 8C 92 92 92 62'
	same_as_twin S
	reads geometry 24x3
	put text '\n   S\n                       S'
	shows '|   S|                       S'
}

# The capture draws an E with both halves of its middle bar.
panel_olimex_lcd1x9() {
	build_twin '70 E0 00' 20 '70 C8 F0 E0 18 40 D6'
	same_as_twin '  E' 24.1
}

panel_half_digit_meter() {
	start "$bench" "$chips"
	put text 1
	reads elements 34
	put text 1.8.8.8.8
	reads elements 0-31,34
}

panel_thermometer() {
	local text

	start "$bench" "$chips"
	for text in '2222|222' '4444|444' '7777|777' 'cccc|ccc' '1.1.1.1|11.1' 21.50; do
		put text "${text/|/\\n}"
		shows "$text"
	done
	put text -12.34
	shows 12.34 9.0
	put text ''
	glow wlan 1
	glow battery-level 3
	soon lit 14.3 15.0 15.1 15.2
}

panel_car_radio() {
	build_twin '70 E0 00' 20 '70 C8 80 E0 F8 70
		00 00 A5 35 80 07 05 35 80 37 05 15 80 35 18 37 0A 00 21 00'
	same_as_twin BLAUPUNKT
	wiring='5.3 6.3 6.2 4.0 3.1 3.3 3.2 5.1 4.3 4.2 5.2 4.1 4.2 5.0 x9+4'
	put text 'KMV4Z*3XI'
	shows 'KMV4Z*3XI'
}

# These projects rely on the chip's own reset at power-on, which the simulator holds against them.
panel_lcd_featherwing() {
	tolerate errors
	build_twin '7C 00' 10 '7C 3C' '7C 48' '7C 00 00 0C 9B 8F 4E C7'
	same_as_twin 12345
	one_digit_costs 12945 3
	wiring='2.0 3.0 3.1 3.3 2.3 2.1 3.2 4.2 ; 4.0 5.0 5.1 5.3 4.3 4.1 5.2 6.2 :0.3 ;
		6.0 7.0 7.1 7.3 6.3 6.1 7.2 8.2 x2+2 ; 10.0 11.0 11.1 11.3 10.3 10.1 11.2'
	put text -8.8.8.8.8
	shows 8.8.8.8.8 2.2
	put text -23.5
	shows 23.5 2.2
	put align right
	put text '12:34 PM'
	shows 12:34 0.1
	put text ''
	for led in am battery colon alarm wlan activity moon; do
		glow $led 1
	done
	soon lit list=0,2-7
}

# Its E has both halves of the middle bar too.
panel_pca8561_shield() {
	tolerate errors
	build_twin '70 04' 12 '70 02 01' '70 04 46 64 00 90 09 00 30 06 00 18 81 00'
	same_as_twin TEST 5.2
	one_digit_costs TEWT 12
	wiring='2.0 2.1 2.2 0.3 0.2 0.1 3.1 1.2 3.0 1.0 1.1 3.2 3.3 1.3 2.3 x4+4'
	put text 'K.M.V.Z.'
	shows 'K.M.V.Z.'
}

# The project's last byte lies half beyond the chip, and is left out.
panel_lxd_h4235() {
	build_twin '72 80 C9 80 E0 80 34 40' 1 '72 80 E1 80 34 40 00' \
		'72 80 E0 80 00 40 00 00 00 00 00 00 00' '72 80 C9 80 F8 00 F0' \
		'72 80 E1 80 00 40 0C B6 9E CC DA FA 00'
	same_as_twin 123456
	one_digit_costs '123456\n     8' 7
	one_digit_costs '123456\n     1' 5
	wiring='6.0 5.0 4.0 3.0 2.0 1.0 0.0 7.0 x6+8 | 66.0 65.0 64.0 63.0 62.0 61.0 60.0 67.0 x6+8'
	order='1 0'
	put text '1.5\n-1013.2'
	shows '    1.5|-1013.2'
	put text '888.8.8.8\n247.1.4.7'
	shows '888.8.8.8|247.1.4.7'
}

# The bytes are a recording of the maker's firmware, which also lights six icons that the panel
# leaves out.
panel_cgdk2() {
	local icons='4.0 4.1 4.2 5.0 5.1 5.2' reading

	for reading in '5 EF 70' '4 E4 F0' '2 BF D0'; do
		must detach_all
		# The first transfer is ours. It gives the STOP that the reset needs.
		build_twin 7C 0 '7C EA BE F0 FC' \
			"7C E8 00 DF AC EE BF DE 4F FA FF 00 FF ${reading#? } 00 00 00 00 00 00" '7C C8'
		# shellcheck disable=SC2086 # one term each
		same_as_twin "24.4°C\n31.${reading%% *}%" $icons
	done
	# Outputs 1 to 3; output 3 alone; outputs 20 and 22, which are reached from 19
	one_digit_costs '24.5°C\n31.2%' 4
	one_digit_costs '24.6°C\n31.2%' 3
	one_digit_costs '24.6°C\n31.8%' 4

	# Six bars and six corners; b, c and the three corners on the right; the leading 1 and °F
	put text '\n0'
	lit 21.0 0.0 22.0 22.1 22.2 22.3 21.2 21.3 20.3 20.2 20.1 20.0
	put text '111.1°F'
	lit 5.3 12.0 list=32-35 12.1 list=44-47 12.3 list=4-7 12.2 0.1 0.2
}

panel_r58x_pro() {
	build_twin '70 80 00' 10 '70 82 00' '70 84 03' '70 86 00' '70 88 00' '70 8A 0F' \
		'70 80 00 00 00 00 F3 D3 47 97 B6 05 00'
	same_as_twin 123456
	state pcf vlcd=resistor
	one_digit_costs 123457 4
	one_digit_costs 123457 0
	wiring='17.3 16.2 16.0 17.0 17.1 17.2 16.1 x6-2'
	put text 7890-8
	shows 7890-8
}

half_digit_meter_on_its_own_chip() {
	start half_digit_bu9796
	put text 1.8.8.8.8
	lit list=0-31,34
}

# A ready panel that has no case here fails.
panel() {
	bench=${1//-/_}
	"panel_$bench"
}

unwritten_columns_are_cleared() {
	start nokia_r40
	lit
	put display inverse
	lit not
}

one_digit_after_a_full_frame() {
	start mux4
	put text 88888888888888888888
	put text 18888888888888888888
	shows 18888888888888888888
}

# A guest that the host stalls in the middle of a write does see the cleared
# text, so one quiet attempt is enough. Without gathering there is none.
rewriting_does_not_flicker() {
	local attempt

	start meter
	lcd '\f12:34\n'
	soon shows 12:34
	for attempt in 1 2 3 4 5 6 7 8; do
		zero_counters
		lcd '\f12:34\n'
		nap 0.1
		put display on
		count transfers
		[ "$value" != 0 ] || return 0
	done
	fail "traffic in each of $attempt attempts"
}

point_is_never_dropped() {
	start no_points
	wiring="${example4% *} x4+2"
	put text 1.65
	shows '1[.]65'
	lcd '\f2,75'
	soon shows '2[,]75'
	refuses EOVERFLOW text 11.65
}

points_stay_off_other_elements() {
	local line

	start meter
	for line in 0 1; do
		find_linedisp $line
		put "$linedisp/scroll_step_ms" 30
		put "$linedisp/message" 1.2.3.4.5.6.7.8.
	done
	stays_dark 20 7.0 11.3
}

icon_shares_a_byte_with_a_digit() {
	start meter
	put text '\n     8'
	glow celsius 1
	soon shows '|     8' 11.3
	put text '\n     1'
	shows '|     1' 11.3
	glow celsius 0
	soon shows '|     1'
}

short_message_is_not_repeated() {
	start four_digits
	find_linedisp
	put "$linedisp/message" 123
	soon shows 123
}

while read -r name chips <&4; do
	run panel "$name"
done 4<"$panels"
run half_digit_meter_on_its_own_chip
run unwritten_columns_are_cleared
run one_digit_after_a_full_frame
run rewriting_does_not_flicker
run point_is_never_dropped
run points_stay_off_other_elements
run icon_shares_a_byte_with_a_digit
run short_message_is_not_repeated
