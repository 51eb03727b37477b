# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Where a line stands on the digits: partial digits, signs, "align" and units.
# native: yes
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

minus=20.0 plus='20.0 20.1' point=20.2 celsius='22.0 22.1'

# on GLASS ALIGN: four_digits, vim878 and meter are among the shared benches.
on() {
	case $1 in
	four_digits | vim878 | meter | mux8) start "$1" ;;
	*) start "readings_$1" ;;
	esac

	case $1 in
	half_digit) wiring="- 0.0 0.0 - - - - 0.3 ; $(example 2) x4+2" ;;
	half_signed) wiring="- 0.0 0.0 - - - - ; $(example 2) x3+2" ;;
	partial) wiring="- - - - - - 1.2 ; $(example 2) ; 4.0 4.2 4.1 4.0 5.1 5.0 5.2 ; $(example 6)" ;;
	no_m) wiring='0.0 0.1 0.2 0.3 1.0 1.1 1.2 1.3 2.0 2.1 2.2 2.3 3.0 - x3+4' ;;
	units) wiring="$(example 0) x4+2" ;;
	shared_units) wiring="$(example 20) x4+2" ;;
	signs) wiring="$(example 0) x4+2 | $(example 8) x4+2" ;;
	esac
	sets align "$2"
}

# types BYTES GLASS [TERMS]: to /dev/lcd. A write to sysfs then waits for the chips.
types() {
	lcd "$1"
	put display on
	# shellcheck disable=SC2086 # several terms
	shows "$2" ${3:-}
}

# gives INPUT GLASS [TERMS]: the same through each interface, over other text.
gives() {
	find_linedisp "${line:-0}"
	put text "${above:-}1"
	put text "${above:-}$1"
	# shellcheck disable=SC2086 # several terms
	shows "${above:+|}$2" ${3:-}
	types "\\f${above:-}1\\r$1\\n" "${above:+|}$2" "${3:-}"
	put text "${above:-}1"
	put "$linedisp/message" "$1"
	types '' "${above:+|}$2" "${3:-}"
}

# overflows INPUT GLASS [TERMS]: "text" refuses it, and this is what /dev/lcd makes of it.
overflows() {
	put text "${above:-}1"
	refuses EOVERFLOW text "${above:-}$1"
	reads text "${above:-}1"
	types "\\f${above:-}$1\\n" "${above:+|}$2" "${3:-}"
}

# below CHECK...: on the second line.
below() {
	local above='\n' line=1

	"$@"
}

half_digit() {
	on half_digit "$1"
	gives 1999.9 1999.9
	gives 1.2345 1.2345
	gives 2345 ' 2345'
	gives -0.55 ' -0.55'
	gives −0.55 ' -0.55'
	gives .5555 ' .5555'
	overflows -1.999 ' -1.99'
	overflows 2.3456 ' 2.345'
}

half_digit_from_the_left() {
	on half_digit "$1"
	gives 23.5 ' 23.5'
	reads text 23.5
	gives 0.5 ' 0.5'
	gives ' 0.5' ' 0.5'
	gives 13.5 13.5
	gives é ' E'
	gives '\xe91' ' E1'
}

partial_digits() {
	on partial none
	gives 2.50 ' 2.50'
	gives -2.50 -2.50
	gives '  2' '  2'
	gives '  7' '   7'
	overflows 175 ' 1'
	overflows ' .7' ' [ ].'
	# Nothing follows the cut, and the old character at its place is gone.
	types '\f-888\r-875' '-8 8'

	put align right
	gives 17 '  17'
	gives 75 ' 75'
	gives -5 '  -5'
	overflows 175 '----'
	overflows 1.75 ' 1.'
}

point_never_goes_unseen() {
	on no_m left
	gives 0,8 '0[,]8'
	gives K K
	overflows 0.8 0
	overflows .08 ---
}

scrolling_leaves_a_partial_digit_blank() {
	on half_digit "$1"
	find_linedisp
	put "$linedisp/scroll_step_ms" 0
	put "$linedisp/message" 231456
	soon shows "$2"
	put "$linedisp/scroll_step_ms" 40
	soon shows 14562
	soon shows ' 5623'
}

held_message_is_cut_as_a_reading() {
	on units "$1"
	# charlcd clears the display when /dev/lcd is opened for the first time.
	lcd ''
	find_linedisp
	put "$linedisp/scroll_step_ms" 0
	put "$linedisp/message" 3.14159W
	types '' 3.141 22.3
	put align none
	shows 3.141
	put align "$1"
	put "$linedisp/message" 123456
	types '' ----
	reads text 123456
	put align left
	put align right
	put "$linedisp/scroll_step_ms" 40
	soon shows 3456
	put "$linedisp/scroll_step_ms" 0
	types '' ----

	put "$linedisp/scroll_step_ms" 60000
	put text 1234
	put "$linedisp/scroll_step_ms" 0
	types '' 1234
}

signs_take_no_position() {
	on signs "$1"
	gives -12.34 12.34 $minus
	reads text -12.34
	gives −1234 1234 $minus
	reads text −1234
	gives +1234 1234 "$plus"
	gives .1234 1234 $point
	gives -,1234 1234 "$minus $point"
	reads text -,1234
	gives 12:34 1234 '21.0 21.1'
	below gives -123 -123
}

signs_from_the_left() {
	on signs "$1"
	gives -1 1 $minus
	gives - '' $minus
	gives --1 -1 $minus
	gives ' -1' ' -1'
	gives . ' .'
	gives .A ' .A'
	gives ..1 ' . .1'
}

signs_before_a_half_digit() {
	on half_signed "$1"
	gives -19.99 19.99 $minus
	gives -2.99 ' 2.99' $minus
	gives .1999 1999 $point
	# The point finds no place on the half digit, and the 2 none.
	gives .25 '  .25'
}

sign_is_replaced_with_the_first_character() {
	on signs none
	types '\f-.12' 12 "$minus $point"
	types '\e[Lx1;3' 13 "$minus $point"
	types '\r4' 43
	types '\r+5' 53 "$plus"
	types '\r\e[Lk' ''
}

going_back_stops_after_the_sign() {
	on signs none
	types '\f-5\b7' 7 $minus
	types '\e[Ll8' 8 $minus
	types '\b\b9' 9
	types '\f-\b7' 7
	types '\f- \b7' 7 $minus
	types '\f+12\b\b3' 3 "$plus"
	types '\f-.5\e[Ll\e[Lk7' 7 "$minus $point"
	types '\f-\e[Lk7' 7 $minus
	types '\f5\b-7' 7 $minus
}

shared_elements_are_lit_by_any() {
	on signs none
	glow colon 1
	soon lit 21.0
	put text 12:34
	shows 1234 21.0 21.1
	glow colon 0
	types '' 1234 '21.0 21.1'
	put text '12:34\n12'
	shows '1234|12' 21.0 21.1
	put text '12\n12:34'
	shows '12|12.34' 21.1
	glow colon 1
	put text 1
	shows 1 21.0
}

right() {
	on four_digits right
	gives 42 '  42'
	gives '42  ' '  42'
	gives '       -4.2 ' ' -4.2'
	reads text '       -4.2'
	gives .5 '   .5'
	gives -.5 '  -.5'
	gives - '   -'
	gives 1:2 ' 1[:]2'
	gives '1 2' ' 1 2'
	# French and Swiss thousands separators
	gives '1\xe2\x80\xaf23' '1 23'
	gives '1\xe2\x80\x9923' "1'23"
}

left() {
	on four_digits left
	gives 42 42
	gives ' 42     ' ' 42'
	overflows '   42' ----
}

minus_stands_before_its_number() {
	on signs right
	gives -1.5 ' -1.5'
	gives -12.5 -12.5
	gives '  -123.5' 123.5 $minus
	gives +1.5 '  1.5' "$plus"
	gives .5 '   .5'
}

marks_fold_if_they_can() {
	on signs right
	below gives 1.5 ' 1.5'
	below gives -1.5 -1.5
	below gives .5 '  .5'
	below gives 15 '  15'
	below gives 1:2 ' 1.2' 21.1
	below gives 123. '123[.]'
	below overflows 123.4 '123[.]'
}

plus_is_dropped_on_7_segments() {
	on four_digits "$1"
	gives +1234 1234
	gives 1e+05 1E05
	gives 1+23 1+23
	gives ' +123' ' 123'
}

plus_stays() {
	on four_digits none
	gives +5 +5
	unbind_display
	on vim878 right
	gives +5 '      +5'
}

units() {
	on signs right
	gives -12.5°C -12.5 "$celsius"
	reads text -12.5°C
	gives '-123.5 \xb0C  ' 123.5 "$minus $celsius"
	gives 5g '   5' 23.0
	gives 5kg '   5' 23.1
	gives '5 m g' '   5' 23.2
	gives 5Ag ' 5A9'
	gives °C '  {abfg}C'
	gives 5µV ' 5{befg}V'
	below gives 5µV '   5' 23.3
	below gives 5μV '   5' 23.3
	overflows 1.23456kg 1.234 23.1
	overflows -12345kg ----

	put align left
	gives '5 kg' 5 23.1
	put align none
	gives 5g 59
}

units_share_elements() {
	on shared_units right
	gives 23.4°C ' 23.4' '6.2 5.0'
	gives 74.1°F ' 74.1' '6.2 6.0'
	gives '74.1 degF' ' 74.1' '6.2 6.0'
	gives 230V ' 230' 11.1
	gives 1.5kW '  1.5' '10.3 11.1 11.2'
	gives 42kWh '  42' '10.3 11.1 11.2 12.2'
	gives 14.7psi ' 14.7' 13.0
	gives 14.7PSI ' 14.7' 13.0

	glow hours 1
	gives 230V ' 230' '11.1 12.2'
	put text 42kWh
	glow hours 0
	types '' '  42' '10.3 11.1 11.2 12.2'
	guest must test "$(cd "$dev" && echo leds/* | wc -w)" = 2
}

other_forms_of_a_character() {
	local ohm_sign='\xe2\x84\xa6' kelvin_sign='\xe2\x84\xaa' form

	on units right
	for form in ℃ ºC ˚C; do
		gives "21$form" '  21' 22.0
	done
	gives 70℉ '  70' 22.1
	gives 70°F '  70' 22.1
	gives 47Ω '  47' 23.0
	gives "47$ohm_sign" '  47' 23.0
	gives 295K ' 295' 23.1
	gives "295$kelvin_sign" ' 295' 23.1
	for form in − ‐ ‑ – —; do
		gives "${form}5°C" '  -5' 22.0
	done

	put align none
	gives 21℃ '21{abfg}C'
	gives –5º '-5{abfg}'
}

# The kernel's question mark is a 7 with a serif. Cyrillic В, for volts, is like B and 8.
stand_in_is_no_numeral() {
	on four_digits right
	gives 12€ ' 12{adg}'
	gives 47Ω ' 47{adg}'
	gives 12В ' 12{adg}'
	gives '1?' '  1?'
	unbind_display
	on vim878 left
	gives 12€ '12{adgG}'
}

placeholder_has_its_unit() {
	on units right
	gives --.-°C ' --.-' 22.0
	gives --% '  --' 22.2
	gives '– W' '   -' 22.3
	gives 21.°C '  21.' 22.0
}

unit_needs_all_but_the_decimals() {
	on units "$1"
	overflows '1234.5 W' 1234. 22.3
	overflows '1234k W' ----
	overflows '1.2345k W' ----
	overflows "$(printf '1 W%41sh' '')" ----
}

clock_blinks_its_colon() {
	local number

	on units "$1"
	gives 12:34 1234 21.0
	gives '12 34PM' 1234 23.2
	gives '12 34' 1234
	reads text '12 34'
	overflows '12 34 AM' 1234
	for number in '1.2 34' '12 345' '123 4' '1 234' '12 3 4' '21 75' '-5 45' '21 45%' '21 45.6'; do
		overflows "$number" ----
	done
	put text '1 23'
	shows '1 23'

	put align none
	put text '12 34'
	shows 1234
	reads text '12 34'
}

blanks_past_the_end_fit() {
	on meter none
	below gives ' 12-34 ' ' 12-34'
	below gives "$(printf '%-80s' 123456)" 123456
	put text '1234 \n1 \n '
	shows '1234|1'
	refuses EOVERFLOW text '1234  5'
}

unit_is_lit_by_text_or_led() {
	on signs right
	put text 1°C
	glow celsius 1
	glow celsius 0
	types '' '   1' "$celsius"
	glow celsius 1
	put text 1
	shows '   1' 22.0

	glow celsius 0
	put text 1g
	put bank 1
	lit
	put bank 0
	shows '   1' 23.0
}

only_decimals_and_words_are_cut() {
	local number

	on four_digits "$1"
	overflows 3.14159 3.141
	overflows 1234.5 1234.
	overflows 0,12345 0.123
	overflows 1234,567 1234.
	overflows 1,23.456 1.23.4
	overflows 1.23,456 1.23.4
	overflows '23.45 V' 23.45
	overflows 1.2345V 1.234
	overflows HELLO HELL
	overflows 'HELLO, THIS LINE IS LONGER THAN ALL THAT A LINE CAN HOLD' HELL
	for number in 123456 -1234 12345.6 1.234e5 1,234,567 1.234.567 12,345 '12 345' 12:34 \
		'1.234 5' 1,234.5 1.234,5 ABCD.5 \
		1.00000000000000000000000000000000000000000000000000e9; do
		overflows "$number" ----
	done
	reads text 1.000000000000000000000000000000000000000000
	types '\r5.000\n' 5.000
}

columns_count_characters() {
	on four_digits left
	types '\f23.5' 23.5
	types '\e[Lx3y0;6' 23.6
	types '\b\b\b' 2
	types '.2.3.4.' 2.2.3.4.
	types '\e[Lx7;\e[Lk' 2.2.3.4
	types '\e[Lx5;\e[Ll\e[Ll\e[Lr9' 2.2.9.4
	types '\r°1\r\n' '{abfg}1'
	types '\f123456' ----
	reads text 123456
	types '\e[Lx4;\e[Lk' 1234
	types '\e[LL' 2341
	types '\e[LR' 1234
}

cursor_is_at_its_character() {
	on four_digits right
	types '\f\e[LC' '{d}'
	types '1.7\e[Ll' '  1.{abcd}'
	types '\r' '  {bcd}.7'
	put align left
	types '\e[Lx3;' '1.7{d}'
}

# What LCDd's driver linux_devlcd sent, with Size=10x2 and its heartbeat on.
lcdproc() {
	local heart='\e[LG71f150a0e0e151b00;'

	on meter right
	types '\e[LI\e[Lc\e[Lb\e[2J\e[H\e[LD\e[L+' ''
	types "\\e[Lx0y0;         \\a\\e[Lx0y1;          \\e[LG00000000000000000;$heart" ''
	types "\\e[Lx0y0;23.5\\e[Lx0y1;-12.5\\xb0C$heart" ' 23.5|  -12.5' 11.3
	types "\\e[Lx3y0;6\\e[Lx0y1;1013.25kPa$heart" ' 23.6|1013.25' 17.2
	types "\\e[Lx0y0;9.9 \\e[Lx0y1;7 kg      $heart" '  9.9|     7' 18.1
	types "\\e[Lx0y0;123456\\e[Lx0y1;100 $heart" '----|   100'
	types "\\e[Lx0y0;      \\e[Lx0y1;   $heart\\e[Lx9y0; " ''
}

text_follows_a_new_alignment() {
	on signs none
	put draw_bank 1
	put text 7
	put draw_bank shown
	put text '-5g\n1.5'
	put align right
	shows '  -5| 1.5' 23.0
	put align left
	shows '5|1 .5' $minus 23.0
	put align none
	shows '59|1 .5' $minus
	reads text '-5g\n1.5'
	put align right
	put bank 1
	shows '   7'

	types '\f123456' ----
	put align none
	shows ----
	put elements 0
	put align left
	lit 0.0
}

cursor_goes_home_with_a_new_alignment() {
	on meter none
	types '\f1\n23.5' '1|23.5'
	put align none
	types 6 '1|23.56'
	put align right
	types '7\n' '   7|  23.56'
}

message_scrolls_on_after_a_new_alignment() {
	on signs right
	find_linedisp
	put "$linedisp/scroll_step_ms" 40
	put "$linedisp/message" -12345g
	soon shows -123
	put align left
	soon shows 459-
	types '\e[H7' 7
	idle 0.15
}

only_the_alignment_applies_to_a_matrix() {
	on mux8 right
	put text '       SS '
	shows '   SS'
	refuses EOVERFLOW text SSSSSS
	types '\fS' '    S'
	types ' S' '  S S'
	types 'SSS1' 'S SSS'
	put align left
	types '\f S' ' S'
}

for align in none left right; do
	logic run half_digit $align
	logic run signs_take_no_position $align
	logic run signs_before_a_half_digit $align
done
logic run_each half_digit_from_the_left none left
logic run partial_digits
logic run point_never_goes_unseen
guest run scrolling_leaves_a_partial_digit_blank none ' 3145'
guest run scrolling_leaves_a_partial_digit_blank right ' ----'
guest run_each held_message_is_cut_as_a_reading left right
logic run_each signs_from_the_left none left
guest run sign_is_replaced_with_the_first_character
guest run going_back_stops_after_the_sign
logic run shared_elements_are_lit_by_any
logic run right
logic run left
logic run minus_stands_before_its_number
logic run marks_fold_if_they_can
logic run_each plus_is_dropped_on_7_segments left right
logic run plus_stays
logic run units
run units_share_elements
logic run other_forms_of_a_character
logic run stand_in_is_no_numeral
logic run placeholder_has_its_unit
logic run_each unit_needs_all_but_the_decimals left right
logic run_each clock_blinks_its_colon left right
logic run blanks_past_the_end_fit
run unit_is_lit_by_text_or_led
logic run_each only_decimals_and_words_are_cut left right
guest run columns_count_characters
guest run cursor_is_at_its_character
guest run lcdproc
logic run text_follows_a_new_alignment
run cursor_goes_home_with_a_new_alignment
guest run message_scrolls_on_after_a_new_alignment
logic run only_the_alignment_applies_to_a_matrix
