# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The files line0 to line15, through which programs share a display.
# native: yes
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

each_file_has_one_line() {
	start meter
	lacks line2
	sets line0 21.5
	sets line1 48
	shows '21.5|48'
	reads text '21.5\n48'
	put_raw line0 7
	shows '7|48'
	put line1 '1.5\r'
	reads line1 1.5
	sets line0 ''
	shows '|1.5'

	lcd '\f1\n345'
	reads line0 1
	reads line1 345
	put draw_bank 1
	sets line1 9
	shows '1|345'
	put bank 1
	shows '|9'
}

what_does_not_fit_changes_nothing() {
	start meter
	put text '1\n2'
	refuses EOVERFLOW line0 12345 '3\n4' '\n4'
	refuses EOVERFLOW line1 1234567 '3\n4'
	shows '1|2'
	put line0 '3      \n \n'
	shows '3|2'
}

each_line_is_a_reading() {
	start thermometer
	put align right
	sets line0 -1.5°C
	sets line1 48.0%
	shows ' -1.5|48.0' 7.0 13.0
	sets line0 5
	shows '   5|48.0' 13.0
}

on_a_matrix() {
	start nokia_r40
	lacks line3
	put text 'S\nSS\nSSS'
	sets line1 ' S'
	shows 'S| S|SSS'
	refuses EOVERFLOW line2 SSSSSSSSSSSSSSSSSSSSSSSSS
	sets line0 ''
	shows '| S|SSS'
}

# Unlike "text", the file does not go on to the next line.
file_may_stay_open() {
	start meter
	exec 3>"$dev/line0"
	echo 1 >&3
	echo 2 >&3
	exec 3>&-
	shows 2
	zero_counters
	put line0 2
	counts transfers = 0
}

only_its_own_line_stops_scrolling() {
	start meter
	find_linedisp 1
	put "$linedisp/scroll_step_ms" 40
	put "$linedisp/message" 1111112
	put line0 7
	soon shows '7|111112'
	soon shows '7|211111'
	put line1 8
	idle 0.15
	shows '7|8'
}

# The seventeenth line has no file.
sixteen_files_at_most() {
	start seventeen_lines
	wiring="$example4 x17+2"
	sets line15 5
	shows '               5'
	lacks line16
}

# count_on LINE FIRST LAST: each number must read back, whatever the other program does.
count_on() {
	local number

	for number in $(seq "$2" "$3"); do
		echo "$number" >"$dev/line$1" || fail "line$1 refused $number"
		reads "line$1" "$number"
		[ "$1" = 1 ] || shows "$number" any=11-24
	done
}

two_programs_at_once() {
	start meter
	count_on 1 100000 100300 &
	count_on 0 1000 1150
	must wait $!
	shows '1150|100300'
}

run each_file_has_one_line
run what_does_not_fit_changes_nothing
logic run each_line_is_a_reading
run on_a_matrix
guest run file_may_stay_open
guest run only_its_own_line_stops_scrolling
guest run sixteen_files_at_most
guest run two_programs_at_once
