# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The display's own files, with good and bad values, on every family.
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# defaults BENCH GEOMETRY BANKS
defaults() {
	start "$1"
	lit
	reads geometry "$2"
	reads bank_count "$3"
	reads text ''
	reads align none
	reads blink 0
	reads blink_mode display
	reads bank 0
	reads draw_bank shown
	reads display on
	reads refresh_ms 0
	reads charlcd 1
	lacks backlight
	if [ -n "$cell_width" ]; then
		has ram
		lacks elements
	else
		reads elements ''
		lacks ram
	fi
	idle 0.15

	put text S
	shows S
	unbind_display
	lit
	lacks text
}

# keeps FILE VALUE WRONG...
keeps() {
	local name=$1 right=$2

	shift 2
	refuses EINVAL "$name" "$@"
	reads "$name" "$right"
}

bad_values_change_nothing() {
	local banks

	start "$1"
	put text S
	get bank_count
	banks=${value%\\n}
	zero_counters
	keeps display on '' 1 ON of offf 'on off' blank
	keeps align none '' 0 Left centre 'left right'
	keeps blink 0 '' on -1 0.05 0.09 10.1 11 1x 1.2.3 1e1 4294967297 429496730.6
	keeps blink_mode display '' 0 banks 'display bank'
	keeps bank 0 '' "$banks" -1 shown 1x 0.5 4294967296 18446744073709551616
	keeps draw_bank shown '' "$banks" -1 show 1x 4294967296
	keeps refresh_ms 0 '' -1 1.5 1s 4294967296 18446744073709551616
	keeps charlcd 1 '' 2 mine
	counts transfers = 0
	shows S
}

good_values_read_back() {
	local rate

	start mux4
	for rate in 0.1 0.5 1 2 2.5 10 0; do
		sets blink $rate
	done
	put blink 1.0
	reads blink 1
	put blink off
	reads blink 0
	sets blink_mode bank
	sets blink_mode display
	sets draw_bank 1
	sets draw_bank shown
	sets bank 1
	sets refresh_ms 60000
	sets refresh_ms 0
	put_raw display off
	reads display off
}

read_only_files() {
	start mux8
	stat -c %a "$dev/geometry" "$dev/bank_count" "$dev/ram" "$dev/text" >/tmp/modes
	get /tmp/modes
	case $value in
	'444\n444\n400\n644\n') ;;
	*) fail "modes: $value" ;;
	esac
}

display_modes() {
	start "$1"
	put text S
	sets display inverse
	shows S not
	put text ' S'
	shows ' S' not
	sets display test
	lit not
	sets display off
	lit
	put text SS
	lit
	reads text SS
	sets display on
	shows SS
}

# elements BENCH MUX OUTPUTS
elements() {
	local last=$(($2 * $3 - 1))

	start "$1"
	put text 8
	sets elements "0-7,$last"
	lit list=0-7 "$(($3 - 1)).$(($2 - 1))"
	reads text ''
	sets elements "$((5 * $2))"
	lit 5.0
	keeps elements "$((5 * $2))" "$((last + 1))" "0-$((last + 1))" 7-3 -1 1-x one 4294967296
	lit 5.0
	sets elements "0-$last"
	lit not
	sets elements ''
	lit
}

elements_reads_what_text_lit() {
	start mux4
	put text ' 1.'
	reads elements 9-11
}

# Each "^." lights a, b, the point and f: 0,2-4 of its eight elements.
elements_reads_a_long_list_whole() {
	start sixteen_chips
	put text "$(printf '%0320d' 0 | sed 's/0/^./g')"
	awk 'BEGIN {
		for (n = 0; n < 2560; n += 8)
			printf "%d,%d-%d%s", n, n + 2, n + 4, n < 2552 ? "," : "\n"
	}' >/tmp/wanted
	holds test "$(wc -c </tmp/wanted)" -gt 4096
	must cmp /tmp/wanted "$dev/elements"
}

same_text_again_is_silent() {
	start "$1"
	put text SS
	zero_counters
	put text SS
	put display on
	put blink 0
	put bank 0
	counts transfers = 0
}

# writes FILE VALUE...: one after the other, on the same open file.
writes() {
	local name=$1 part

	shift
	for part; do
		must echo -ne "$part"
	done >"$dev/$name"
}

# bash's printf and echo write each line by itself.
text_may_come_line_by_line() {
	start meter
	writes text '12\n' '34\n'
	shows '12|34'
	reads text '12\n34'
	writes text '1\n' '2\n' '3\n'
	shows 3
	writes text 4 5
	shows 5
	put text 6
	put text 7
	shows 7
}

each_open_file_has_its_own_line() {
	start meter
	exec 3>"$dev/text" 4>"$dev/text"
	echo 11 >&3
	put text '2222\n'
	echo 33 >&3
	shows '2222|33'

	echo 1.2.3 >&4
	# Both files are now at the same offset, and only the second has a line to come.
	echo 44 >&3
	shows 44
	echo 55 >&4
	shows '44|55'
}

# The offset passes a page on the way.
file_may_stay_open() {
	local blanks

	start mux4
	blanks=$(printf '%500s' '')
	set -- "$blanks" "$blanks" "$blanks"
	writes elements "1$1" "$@" "$@" "$@" 2
	lit 0.2
	for value in $(seq 100 330); do
		must echo "1234567890123456$value"
	done >"$dev/text"
	shows 1234567890123456330
}

run defaults mux1 5x1 2
run defaults mux3 13x1 2
run defaults mux4 20x1 2
run defaults direct 4x1 2
run defaults duplex 8x1 2
run defaults mux8 5x1 4
run defaults mux16 4x2 2
run defaults mux24 2x3 2
run defaults mux32 1x4 2
run defaults row_mode 13x4 2
run_each bad_values_change_nothing mux2 direct mux8
run good_values_read_back
run read_only_files
run_each display_modes mux1 mux2 mux3 mux4 direct duplex mux8 mux24 row_mode
run elements mux1 1 40
run elements mux2 2 40
run elements mux3 3 40
run elements mux4 4 40
run elements direct 1 32
run elements duplex 2 32
run elements_reads_what_text_lit
run elements_reads_a_long_list_whole
run_each same_text_again_is_silent mux3 duplex mux16
run text_may_come_line_by_line
run each_open_file_has_its_own_line
run file_may_stay_open
