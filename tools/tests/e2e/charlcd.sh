# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# /dev/lcd: control characters, every escape, the backlight, and who has it.
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# gives BYTES GLASS
gives() {
	lcd "$1"
	soon shows "$2"
}

control_characters() {
	start four_digits
	gives '\f1234' 1234
	gives '\r9' 9234
	gives '\n' 9
	gives '1.2.\r3' 32.
	gives '\r  5' '  5'
	gives '\f1\t2' '1 2'
	gives '\f123\b' 12
	gives 9 129
	gives '\f12.\b' 1
	gives '\f1234\b' 123
	gives '\f\b\b7' 7
	gives '\f' ''
}

newline_wraps_to_the_top() {
	start meter
	gives '\f1111\n222222\n3' '3111|222222'
	gives '\n4\n' '3|4'
	reads text '3\n4'
	gives '12\r\n34\r\n' '12|34'
	gives '\n' '|34'
}

each_line_is_cut_at_its_own_length() {
	start meter
	gives '\f123456789\n987654321' '1234|987654'
}

character_may_span_writes() {
	start four_digits
	gives '\f1' 1
	gives . 1.
	lcd '\xc2'
	gives '\xb0\e[' '1.{abfg}'
	gives 'H7' '7{abfg}'
}

clear_and_home() {
	start meter
	gives '\f12\n34\e[H5' '52|34'
	gives '\e[2J6' 6
}

goto() {
	start meter
	gives '\f\e[Lx2y1;1' '|  1'
	gives '\e[Ly0;2' '   2|  1'
	gives '\e[Lx0;3' '3  2|  1'
	gives '\f1.2.3\e[Lx1;9' 1.93
	gives '\e[Lx4;8\e[Lx99;8\e[Lx0y2;8\e[Lx0y4294967295;8\e[Lx0y1;7' '1.93|7'
	# On 32 bits, charlcd itself takes this for 0.
	[ "$(uname -m)" != aarch64 ] || gives '\e[Lx0y4294967296;8\e[Lx1y1;6' '1.93|76'
}

cursor_shifts() {
	start mux4
	gives '\f123\e[Ll\e[Ll9' 193
	gives '\e[Lr\e[Lr5' '193 5'
	gives '\e[H\e[Ll7' '793 5'
}

kill_line() {
	start meter
	gives '\f1.2.3.4\n5678\e[Lx1y0;\e[Lk' '1.|5678'
	gives 9 '1.9|5678'
}

display_shifts_rotate_each_line() {
	start meter
	gives '\f1234\n56.\e[LL' '2341|6.    5'
	gives '\e[LR\e[LR' '4123| 56.'
}

cursor() {
	start four_digits
	gives '\f11\e[LC' '11{d}'
	gives '\e[Ll' '1{bcd}'
	reads text 11
	idle 0.15
	gives '\e[Lc' 11
}

blinking_cursor() {
	start four_digits
	gives '\f1\e[LB' 18
	soon shows 1
	soon shows 18
	lcd '\e[Lb'
	put display on
	shows 1
	idle 0.6
}

either_switch_blanks() {
	start four_digits
	gives '\f12' 12
	gives '\e[Ld3' ''
	put display on
	lit
	reads display on
	gives '\e[LD' 123
	put display off
	lcd '\e[Ld\e[LD'
	put bank 0
	lit
	put display on
	shows 123
}

reinitialise() {
	start backlit
	wire four_digits
	gives '\f123\e[L+\e[Ld' ''
	gives '\e[LI' 8
	soon shows '{d}'
	state bus backlight=0
	gives '\e[Lc\e[Lb4' 4
}

what_digits_cannot_do_changes_nothing() {
	start meter
	gives '\f1\e[LF\e[Lf\e[Ln\e[LN\e[Ln\e[LG0ffffffffffffffff;2\n3' '12|3'
	lcd '\e[LN'
}

backlight() {
	start backlit
	reads backlight 0
	state bus backlight=0
	sets backlight 1
	state bus backlight=1
	refuses EINVAL backlight '' 2 -1 bright
	state bus backlight=1
	sets backlight 0
	state bus backlight=0

	lcd '\e[L+'
	soon state bus backlight=1
	reads backlight 1
	lcd '\e[L-'
	soon state bus backlight=0

	put backlight 1
	unbind_display
	state bus backlight=0
}

# backlight_is_tried_again FROM TO
backlight_is_tried_again() {
	start backlit
	put backlight "$1"
	fault stuck-backlight
	refuses EIO backlight "$2"
	reads backlight "$2"
	put text 12
	count faults
	soon counts faults -gt "$value"
	logged 1 'cannot set backlight-gpios'
	state bus backlight="$1"

	fault none
	soon state bus backlight="$2"
	fault stuck-backlight
	put backlight "$2"
}

backlight_flash() {
	start backlit
	lcd '\e[L*'
	soon state bus backlight=1
	soon state bus backlight=0
}

first_panel_has_it_until_another_takes_it() {
	start strip
	start four_digits
	start meter
	reads charlcd 0
	use four_digits
	reads charlcd 1
	gives '\f12' 12

	use meter
	lit
	sets charlcd 1
	gives '\f3\n456789' '3|456789'
	use four_digits
	reads charlcd 0
	shows 12

	use meter
	unbind_display
	use four_digits
	reads charlcd 1
	gives '\f5\n6' 6
}

text_is_dropped_without_a_panel() {
	start four_digits
	unbind_display
	lcd '\f12\n\e[LL\e[L+\e[L-\e[LG000;\b3'
	bind_display
	put display on
	lit
	gives '\f4' 4
}

text_has_moved() {
	get text && [ "$value" != 'S\n' ]
}

# Each of these escapes redraws 40,960 dots, and charlcd looks for no signal.
long_write_can_be_killed() {
	start largest
	lcd '\fS'
	awk 'BEGIN { for (i = 0; i < 65536; i++) printf "\033[LL" }' >/tmp/shifts
	rm -f /tmp/ended
	{
		dd if=/tmp/shifts of=/dev/lcd bs=256k
		: >/tmp/ended
	} 2>/dev/null &

	soon holds text_has_moved
	must killall dd
	soon holds test -e /tmp/ended
	gives '\fS' S
}

run control_characters
run newline_wraps_to_the_top
run each_line_is_cut_at_its_own_length
run character_may_span_writes
run clear_and_home
run goto
run cursor_shifts
run kill_line
run display_shifts_rotate_each_line
run cursor
run blinking_cursor
run either_switch_blanks
run reinitialise
run what_digits_cannot_do_changes_nothing
run backlight
run backlight_is_tried_again 0 1
run backlight_is_tried_again 1 0
run backlight_flash
run first_panel_has_it_until_another_takes_it
run text_is_dropped_without_a_panel
run long_write_can_be_killed
