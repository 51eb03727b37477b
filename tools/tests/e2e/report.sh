# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "pcflcd report".
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

mkdir -p /var/tmp && chmod 1777 /var/tmp

has_the_facts() {
	local text

	start report_named
	logged 1 'too fast'
	hostname greenhouse
	echo "<14>pcflcd: greenhouse has a $bus-0038: of its own" >/dev/kmsg
	exits 0 report
	for text in "$(pcflcd --version | cut -d ' ' -f 2)" "kernel         $(uname -rm)" \
		'board          linux,dummy-virt' 'module         pcflcd version=' ' cautious=N ' \
		"$bus-0038: pcf8576" "adapter      $(cat "$dev/../name")" 'bus speed    400000 Hz' \
		'mux rate     1:4' 'errors 0, retries 0' ' refresh_ms=0' 'nxp,mux-rate = <4>;' \
		"] pcf8576 $bus-0038: the bus is too fast"; do
		says out "$text"
	done
	! grep greenhouse /tmp/out || fail "the host name is in the report"
	holds test "$(sed -n '1p;$p' /tmp/out | grep -cx '`\{3\}')" = 2
}

refresh_lines() {
	sed -n '/^  refresh/,/^$/s/^    //p' /tmp/out
}

# has_one_refresh BENCH WORDS: the driver's timer may send more, so compare with the log's start.
has_one_refresh() {
	attach_as "$1" "$2"
	bind_display
	put text S
	put refresh_ms 3600000
	zero_counters
	exits 0 report
	refresh_lines >/tmp/traced
	head -n "$3" "$sim/log" | diff - /tmp/traced || fail "those are not the bytes on the bus"
	reads refresh_ms 3600000
	holds test -z "$(ls /sys/kernel/debug/tracing/instances)"
}

shows_where_a_refresh_fails() {
	start mux4
	expect_log
	fault absent
	exits 0 report
	says out '(failed)'
	says out 'display lost'
}

without_a_display_or_driver() {
	exits 0 report
	says out 'There is no display.'
	attach mux4 pcf8576@0x38:4
	tolerate nacks
	probe_fails ENXIO
	logged 1 'no chip'
	exits 0 report
	says out 'pcf8576, no driver'
	says out 'the subaddresses that answer are 4'
}

# The user runs the test, and sudo the report; and the other way round.
has_the_last_selftest() {
	start mux4
	rm -f /var/tmp/pcflcd-selftest-*
	exits 0 report
	says out 'selftest     not run'

	printf 'y\nn\ny\n' | as_member pcflcd selftest >/dev/null
	SUDO_UID=1000 exits 0 report
	says out '      Is the glass blank? no'
	says out '    This points to an assumption'

	yes | SUDO_UID=1000 pcflcd selftest >/dev/null
	SUDO_UID=1000 exits 3 selftest </dev/null
	must as_member pcflcd report >/tmp/out
	says out '    Passed.'
	says out 'refresh      only root'
}

ignores_a_planted_record() {
	local record

	start mux4
	record=/var/tmp/pcflcd-selftest-0-$bus-0038
	echo secret >/tmp/secret
	ln -sf /tmp/secret "$record"
	exits 0 report
	says out 'selftest     not run'
	yes | exits 0 selftest
	reads /tmp/secret secret
	chown 1000 "$record"
	exits 0 report
	says out 'selftest     not run'
}

run has_the_facts
run has_one_refresh mux4 '' 2
run has_one_refresh row_mode '' 3
run has_one_refresh mux4 smbus 2
run has_one_refresh mux4 smbus-byte 23
run shows_where_a_refresh_fails
run without_a_display_or_driver
run has_the_last_selftest
run ignores_a_planted_record
