# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "pcflcd write" as a service: it sleeps, outlives its display, and ends cleanly.
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/attached.sh
. /tests/lib/attached.sh

# start_writer OPTION...: in the background, with descriptor 3 as its input.
start_writer() {
	rm -f /tmp/feed
	mkfifo /tmp/feed
	pcflcd write "$@" </tmp/feed 2>/tmp/err &
	writer=$!
	at_end "kill $writer 2>/dev/null"
	exec 3>/tmp/feed
}

# writer_exits STATUS: at the end of its input.
writer_exits() {
	local status=0

	exec 3>&-
	wait "$writer" || status=$?
	[ $status = "$1" ] || fail "status $status, not $1: $(cat /tmp/err)"
}

writer_status() {
	grep -E "^($1):" "/proc/$writer/status"
}

writer_sleeps() {
	local before

	before=$(writer_status '(non)?voluntary_ctxt_switches')
	nap 1.5
	[ "$(writer_status '(non)?voluntary_ctxt_switches')" = "$before" ]
}

runs_on_and_sleeps() {
	local memory

	start thermometer
	put align right
	put line0 1
	start_writer --line 1 --scroll
	seq 20 | sed 's/$/.04999%/' >&3
	soon shows '   1|20.0' 13.0
	memory=$(writer_status VmData)
	seq 500 | sed 's/$/.04999%/' >&3
	soon shows '   1|500' 13.0
	must test "$(writer_status VmData)" = "$memory"
	writer_sleeps || must writer_sleeps

	zero_counters
	echo 500.04999% >&3
	writer_exits 0
	counts transfers = 0
}

carries_on_after_a_bus_fault() {
	expect_log
	start four_digits
	start_writer
	fault absent
	echo 1.23456 >&3
	soon holds grep -q 'waiting for it to come back' /tmp/err
	echo 2.34567 >&3
	fault reset
	fault none
	soon shows 2.346
	soon holds grep -q 'is back' /tmp/err
	must test "$(wc -l </tmp/err)" = 2
	writer_exits 0

	fault absent
	complains 'cannot write to' write 3
	fault none
	soon shows 3
}

# No new line comes meanwhile, and the display returns on another bus with other glass.
restores_its_line_by_itself() {
	plug_in
	attaches "$meter"
	wire meter
	start_writer --line 1
	echo 3.14159265 >&3
	soon shows '|3.14159'
	unbind_display
	bind_display
	soon shows '|3.14159'

	exits 0 detach "$name"
	soon holds grep -q 'cannot write' /tmp/err
	attach write_other_bus
	exits 0 attach "$bus" /tests/overlays/pcflcd-thermometer.dtbo,align=right
	wire thermometer
	soon shows '| 3.1'
	writer_exits 0
}

signal_leaves_no_part_of_the_text() {
	start meter
	put line0 1
	start_writer --line 1 --scroll=60000
	echo 1234567 >&3
	soon shows '1|123456'
	kill "$writer"
	writer_exits 143 2>/dev/null
	shows 1
}

# With a map whose 1 has segment a, the half digit cannot show the 1 after all.
driver_has_the_last_word() {
	start half_digit_meter
	find_linedisp
	{ head -c 45 /dev/zero && printf '\x40\0\0\0\x07' && head -c 78 /dev/zero; } >/tmp/map
	put_file "$linedisp/map_seg7" /tmp/map
	complains 'does not fit' write 11111
	reads text ' ----'
}

run runs_on_and_sleeps
run carries_on_after_a_bus_fault
# The checked kernel has no networking, and so sends no uevents.
stock run restores_its_line_by_itself
run signal_leaves_no_part_of_the_text
run driver_has_the_last_word
