# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Three displays, one of each family, with everything in use at once.
: "${dev=}" "${fb=}" "${gpiochip=}" "${led=}" "${linedisp=}"

users=

# keep_using DESCRIPTOR COMMAND...: a program does these, then uses what it has
# opened in every way until the descriptor closes.
keep_using() {
	local descriptor=$1 pipe=/tmp/user$1 command

	shift
	[ -p "$pipe.in" ] || mkfifo "$pipe.in" "$pipe.out"
	exercise <"$pipe.in" >"$pipe.out" &
	users="$users $!"
	eval "exec $descriptor>$pipe.in 6<$pipe.out"
	for command in "$@" busy; do
		ask "$command" 5>&"$descriptor"
	done
}

# Fails if a program has died meanwhile.
stop_using() {
	local user status=0

	exec 20>&- 21>&- 22>&- 23>&- 24>&- 25>&-
	for user in $users; do
		wait "$user" || status=1
	done
	users=
	return $status
}

# get_busy METER-BENCH NOKIA-BENCH EXPANDER-BENCH [FB-COMMAND]: their displays are bound.
get_busy() {
	use "$1"
	put charlcd 1
	lcd '\f'
	at_end stop_using
	keep_using 20 'open /dev/lcd'
	keep_using 21 "open $dev/text"
	keep_using 25 "open $dev/line0"
	put blink 10
	put refresh_ms 50
	find_linedisp 1
	put "$linedisp/scroll_step_ms" 10
	keep_using 22 "open $linedisp/message"
	load_timer_trigger
	find_led alarm
	put "$led/trigger" timer
	put "$led/delay_on" 20
	put "$led/delay_off" 20
	if [ -n "$CHECKED" ]; then
		must modprobe pcflcd-test-trigger
		at_end rmmod pcflcd-test-trigger
		find_led battery
		put "$led/trigger" pcflcd-test
	fi

	use "$2"
	put blink 5
	find_fb
	keep_using 23 "open $fb" "${4:-map 720}"

	use "$3"
	find_gpiochip
	keep_using 24 "open $gpiochip" 'outputs 0'
}
