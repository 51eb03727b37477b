# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "pcflcd selftest", with a simulated user who sees only the simulator's glass.
# prefers: stock
: "${panels=}"
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/viewer.sh
. ../lib/viewer.sh

mkdir -p /var/tmp && chmod 1777 /var/tmp

# mismatch BENCH TRUTH [CHIPS]: the display has the description of BENCH, but the glass of TRUTH.
mismatch() {
	tolerate errors garbage nacks corrupted
	expect_log
	start "$1" ${3:+"$3"}
	glass_is "$2"
}

# misbehaving BENCH WORDS
misbehaving() {
	tolerate errors garbage nacks corrupted
	expect_log
	attach_as "$1" "$2"
	bind_display
	glass_is "$1"
}

# points_to CAUSE TEXT...: that is the first verdict, which has each TEXT.
points_to() {
	local cause=$1 text

	shift
	sed -n '/^This points to/,/^$/p' "$tmp/out" | sed '/^$/q' >"$tmp/verdict"
	says verdict "This points to $cause."
	for text; do
		says verdict "$text"
	done
}

# passes BENCH [PICTURES]: PICTURES names all that follow "Text", with commas between.
passes() {
	local bench=$1 questions

	shift
	start "$bench"
	glass_is "$bench"
	sits_test 0
	says out Passed
	questions=$(grep -c '?$' "$tmp/out")
	echo "# $bench: $questions questions"
	holds test "$questions" -le 20
	[ $# = 0 ] || holds test "$(sed -n 's/^\[.*\] //p' "$tmp/out" | sed '1,/^Text/d' | tr '\n' ,)" = "$*,"
}

# Each behaviour's picture must make the driver use that behaviour, which the simulator sees.
watch_behaviour() {
	case $picture in
	'Running on'*) counts longest -gt "$one_chip" ;;
	'The last element'*) counts overruns -gt 0 && lit 0.0 0.1 0.2 39.2 79.2 ;;
	Banks) state pcf out_bank=1 ;;
	Half-graphic*) holds grep -q '^78.* F4 ' "$sim/log" ;;
	Full-graphic*) state pcf8579 access=full-graphic ;;
	Scrolling*) holds test "$(tail -n 1 "$sim/log" | cut -c 1-4)" = '78 7' ;;
	esac
	zero_counters
}

# uses_the_behaviours BENCH BYTES PICTURES: a transfer for one chip has at most BYTES.
uses_the_behaviours() {
	before_reply=watch_behaviour one_chip=$2
	passes "$1" "$3"
}

passes_in_cautious_mode() {
	be_cautious
	misbehaving "$1" 'forgetful no-run-on no-data-ack ignore-nak'
	sits_test 0
	! grep -E 'Running on|graphic|Scrolling' "$tmp/out" || fail "cautious mode does not rely on that"
}

# swapped_elements BENCH ELEMENTS TEXT COMMAND
swapped_elements() {
	mismatch "$1" "$1"
	swapped=$2
	sits_test 1
	points_to 'the description' "$3" "$4"
	! grep cautious "$tmp/out" || fail "cautious mode cannot help"
}

# wrong_description BENCH TRUTH CAUSE TEXT [CHIPS]
wrong_description() {
	mismatch "$1" "$2" "${5:-}"
	sits_test 1
	points_to "$3" "$4"
	! grep 'Cautious mode helps' "$tmp/out" || fail "cautious mode cannot help"
}

# A chip that ignores the commands looks like a missing VLCD, so the test has to name both.
chip_that_shows_nothing() {
	mismatch mux4 pca8561_shield pcf8551@0x38:0
	sits_test 1
	points_to 'the wiring' VLCD
	says out 'It may also be another chip.'
	says out "pcflcd scan $bus 0x38"
}

# Without root, and so without cautious mode, the first verdict must be right already.
misbehaving_chip() {
	misbehaving "$@"
	sits_test 1 as_member
	points_to "an assumption of the driver's" 'sudo pcflcd selftest'

	unbind_display
	get "$sim/chips"
	put "$sim/chips" "${value%??}"
	bind_display
	sits_test 1
	says out 'Cautious mode helps'
	reads "$cautious" N
}

# Paced data goes to the other chip of the pair, as if their subaddresses were swapped.
misbehaving_chip_like_a_wrong_description() {
	misbehaving selftest_pair 'forgetful no-stretch'
	sits_test 1
	says out "It may also be an assumption of the driver's"
	says out 'Cautious mode helps'
}

# A lone chip refuses the data that a forgotten subaddress sends astray, and the driver repeats it.
repeated_transfers_are_mentioned() {
	misbehaving mux4 forgetful
	sits_test 0
	says out 'had to be repeated'
}

# denied BENCH PICTURE TEXT: the simulator has no chip that fails only this picture.
denied() {
	mismatch "$1" "$1"
	deny=$2 try_cautious=n
	sits_test 1
	points_to "an assumption of the driver's" "$3" 'sudo pcflcd report'
	holds test "$(tail -n 1 "$tmp/out")" = 'Try the same picture in cautious mode?'
}

unplug() {
	[ "$picture" != 'The segments' ] || fault absent
}

lost_display_points_to_the_wiring() {
	mismatch meter meter
	put text 42
	before_reply=unplug
	sits_test 1
	says out 'Remote I/O error'
	points_to 'the wiring' 'pull-up'
	sits_test 1
	points_to 'the wiring' 'pull-up'
	fault none
	soon shows 42
}

write_text() {
	put text 88
}

another_writer_is_no_fault() {
	mismatch mux4 mux4
	before_reply=write_text deny='The segments'
	sits_test 1
	says err 'a program is writing'
	! grep 'points to' "$tmp/out" || fail "that no means nothing"
}

adapter_that_cannot_read() {
	misbehaving pcf8551 no-read
	sits_test 0
	says out 'Not tested'
}

# Prints all that a user can learn about the display.
describe_state() {
	local bank

	cat "$sim/glass" "$sim/glass_blink"
	(cd "$dev" && grep . align blink blink_mode bank draw_bank display refresh_ms charlcd \
		linedisp.*/scroll_step_ms leds/*/brightness leds/*/trigger 2>/dev/null)
	get draw_bank
	for bank in 0 1 "${value%??}"; do
		put draw_bank "$bank"
		cat "$dev/text" "$dev/elements" 2>/dev/null
	done
	[ -z "${fb:-}" ] || md5sum <"$fb"
}

fill_digits() {
	put draw_bank 1
	put align right
	put text -7
	put draw_bank 0
	put elements 0-63
	put text 4.2
	put draw_bank 1
	put blink 1
	put display inverse
	put refresh_ms 60000
}

fill_meter() {
	fill_digits
	put bank 1
	glow wlan 3
	glow alarm 1
	put charlcd 1
}

fill_matrix() {
	find_fb
	hold "$fb"
	ask depth 8
	let_go
	put text S
	random_picture 1 2560
	must cat /tmp/picture >"$fb"
}

# send_signal: $signal is sent at the picture $at.
send_signal() {
	[ "$picture" != "$at" ] || ! kill "-$signal" "$tester"
}

# puts_back BENCH WORDS FILL STATUS [SIGNAL PICTURE]
puts_back() {
	misbehaving "$1" "$2"
	$3
	describe_state >/tmp/before
	[ $# = 4 ] || before_reply=send_signal signal=$5 at=$6
	sits_test "$4"
	describe_state >/tmp/after
	# The glass of misbehaving chips is wrong in ways that depend on what went before.
	[ -z "$2" ] || sed -i '/^pcf85/d' /tmp/before /tmp/after
	must diff /tmp/before /tmp/after
	[ -z "$2" ] || says out 'Cautious mode helps'
}

start_with_blinking_alarm() {
	start meter
	glass_is meter
	load_timer_trigger
	find_led alarm
	put "$led/trigger" timer
	put "$led/delay_on" 70
}

# The cursor, the trigger and the message would all spoil the pictures.
busy_display_goes_on() {
	start_with_blinking_alarm
	put charlcd 1
	lcd '\f12\e[LC'
	find_linedisp 1
	put "$linedisp/scroll_step_ms" 50
	put "$linedisp/message" 0123456789

	sits_test 0
	reads "$led/delay_on" 70
	reads line0 12
	soon reads line1 345678
	soon reads line1 789012
}

# The loop stands in for udev, which gives the group a trigger's new files a little later.
member_gets_a_trigger_back() {
	start_with_blinking_alarm
	while sleep 0.3; do chmod a+w "$led/delay_on" 2>/dev/null; done &
	at_end "kill $!"
	sits_test 0 as_member
	reads "$led/delay_on" 70
}

while read -r name _ <&4; do
	run passes "${name//-/_}"
done 4<"$panels"
run_each passes selftest_icons digit_beside_matrix strip tangled duplex
run uses_the_behaviours triplex_pair 20 \
	'Running on into the next chip,The last element at 1:3,The blinker'
run uses_the_behaviours direct_pair 6 'Running on into the next chip,Banks'
run uses_the_behaviours mux2 16 'Banks,The blinker'
run passes mux8 'Banks,Full-graphic access,Read-back'
run passes pcf8551 'The blinker,Read-back'
run passes ht16c21 'The blinker,Read-back'
run passes ht16c22 'The blinker,Read-back'
run uses_the_behaviours row_mode 166 \
	'Running on into the next chip,Half-graphic access,Full-graphic access,Scrolling by start bank,Read-back'
run_each passes_in_cautious_mode static_pair row_mode

run swapped_elements meter '5 6' 'segments are swapped' 'pcflcd map --edit'
run swapped_elements four_digits '0 8' 'in another order' 'pcflcd map -d'
run swapped_elements thermometer '32 33' 'The digits are in their' 'pcflcd map --edit'
run swapped_elements selftest_icons '0 3' 'icon is on another element' 'pcflcd map --edit'
run swapped_elements mux8 '81 82' 'rows or columns' 'pcflcd preview'
run wrong_description four_digits selftest_reversed 'the description' 'in another order'
run wrong_description mux4 car_radio 'the description' 'only the default glass'
run wrong_description mux4 mt_10t11 'the mux rate' 'fewer backplanes'
run wrong_description mux4 mux3 'the mux rate' 'pcflcd map --find-mux'
run wrong_description mux3 mux2 'the mux rate' 'nxp,mux-rate = <1>;'
run wrong_description mux3 mux4 'the mux rate' 'more backplanes'
run wrong_description mux2 meter 'the mux rate' 'more backplanes'
run wrong_description mux1 mux2 'the mux rate' 'more backplanes'
run wrong_description direct duplex 'the mux rate' 'not driven'
run wrong_description mux16 mux24 'the mux rate' 'not driven'
run wrong_description mux32 mux24 'the mux rate' 'not driven'
run wrong_description selftest_pcf8562 mux4 'another chip' 'does not write' pcf8576@0x38:0
run wrong_description selftest_pcf8566 bu9796 'another chip' 'blink rates' bu9796@0x3e:0
run wrong_description bu9796 pcf8566_board 'another chip' 'does not write' pcf8566@0x3e:0
run wrong_description pca8561_shield mux4 'another chip' 'does not obey' pcf8576@0x38:0
run chip_that_shows_nothing

for bench in static_pair triplex_pair selftest_pair direct_pair row_mode nokia_r40; do
	run misbehaving_chip $bench no-run-on
done
for bench in static_pair triplex_pair selftest_pair framed_pair lxd_h4235 row_mode nokia_r40 mux1 \
	mux2 mux8 mux32; do
	run misbehaving_chip $bench forgetful
done
run misbehaving_chip_like_a_wrong_description
run misbehaving_chip selftest_slow bad-stretch
run misbehaving_chip mux4 'bad-stretch clock=30000'
run repeated_transfers_are_mentioned
run denied mux2 Banks 'second picture'
run denied mux32 'Scrolling by start bank' 'start bank'
run lost_display_points_to_the_wiring
run another_writer_is_no_fault
run adapter_that_cannot_read

run puts_back meter '' fill_meter 0
run puts_back meter '' fill_meter 3 INT 'The marks and icons'
run puts_back mux2 '' fill_digits 3 TERM Banks
run puts_back row_mode '' fill_matrix 3 HUP 'Full-graphic access'
run puts_back meter 'bad-stretch clock=30000' fill_meter 1
run puts_back row_mode no-run-on fill_matrix 1
run busy_display_goes_on
run member_gets_a_trigger_back
