# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernel's line-display devices: scrolling, and who owns the text.
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# scroll MESSAGE
scroll() {
	put "$linedisp/scroll_step_ms" 40
	put "$linedisp/message" "$1"
}

start_four() {
	start four_digits
	find_linedisp
}

# stands_still TEXT: for several scroll steps.
stands_still() {
	put display on
	shows "$1"
	idle 0.2
	shows "$1"
}

no_banner() {
	start_four
	put "$linedisp/scroll_step_ms" 40
	stands_still ''
	reads text ''
}

what_fits_stands_still() {
	start_four
	scroll 12
	stands_still 12
	scroll 1.2.3.4.
	stands_still 1.2.3.4.
	reads "$linedisp/message" 1.2.3.4.
	scroll '−1.5°'
	stands_still '-1.5{abfg}'
	scroll ''
	stands_still ''
}

long_message_scrolls_round() {
	start_four
	scroll 123456
	soon shows 3456
	soon shows 6123
	soon shows 1234
	reads "$linedisp/message" 123456
}

# A point on its own would light segment e.
points_scroll_with_their_digits() {
	start_four
	scroll 1.1.7.1.1.4.
	soon shows 7.1.1.4.
	stays_dark 8 1.1 3.1 5.1 7.1
}

# Half of a degree sign would show as a letter, with segment e.
characters_scroll_whole() {
	start_four
	scroll '1°7°4°'
	soon shows '{abfg}7{abfg}4'
	stays_dark 8 1.1 3.1 5.1 7.1
}

step_of_zero_stops() {
	start_four
	scroll 123456
	soon shows 2345
	sets "$linedisp/scroll_step_ms" 0
	put display on
	idle 0.2
	put "$linedisp/message" 987654
	stands_still 9876
	put "$linedisp/scroll_step_ms" 40
	soon shows 7654
}

# later_writer_wins FILE VALUE: each way writes a 7.
later_writer_wins() {
	start_four
	scroll 123456
	soon shows 3456
	if [ "$1" = lcd ]; then lcd "$2"; else put "$1" "$2"; fi
	stands_still 7
	put "$linedisp/scroll_step_ms" 20
	stands_still 7
	scroll 123456
	soon shows 3456
}

one_device_a_line() {
	start meter
	holds test "$(echo "$dev"/linedisp.* | wc -w)" = 2
	put text '1\n2'
	find_linedisp 0
	scroll 12:34
	soon shows '12:34|2'
	find_linedisp 1
	scroll 1234567
	soon shows '12:34|345671'
	find_linedisp 0
	scroll 9
	soon shows '9|712345'
}

none_on_a_matrix() {
	start mux8
	set -- "$dev"/linedisp.*
	lacks "$1"
}

tracing=/sys/kernel/debug/tracing

# wakeups: sets $value to the number of our timers and work items that run meanwhile.
wakeups() {
	local ours='pcflcd|linedisp' module

	for module in /sys/module/pcflcd/holders/*; do
		ours="$ours|${module##*/}"
	done
	: >$tracing/trace
	nap 0.3
	value=$(grep -Ec "$ours" $tracing/trace)
}

idle_display_wakes_nobody() {
	start_four
	put $tracing/set_event 'timer_expire_entry hrtimer_expire_entry workqueue_execute_start'
	at_end "echo >$tracing/set_event"

	scroll 123456
	soon shows 3456
	wakeups
	holds test "$value" != 0

	scroll 1.2.3.4.
	stands_still 1.2.3.4.
	wakeups
	holds test "$value" = 0

	scroll 123456
	put text 7
	stands_still 7
	wakeups
	holds test "$value" = 0
}

run no_banner
run what_fits_stands_still
run long_message_scrolls_round
run points_scroll_with_their_digits
run characters_scroll_whole
run step_of_zero_stops
run later_writer_wins text 7
run later_writer_wins lcd '\f7'
run later_writer_wins lcd '\e[H7\e[Lk'
run later_writer_wins elements 0-2
run one_device_a_line
run none_on_a_matrix
# The checked kernel has no tracing.
stock run idle_display_wakes_nobody
