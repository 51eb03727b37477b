# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Writing files and checking what follows. A FILE that does not start with "/"
# is in the display's sysfs folder. A check that does not hold ends the case.
: "${tmp=}" "${dev=}" "${sim=}" "${cell_width=}" "${order=}" "${wiring=}"

patience=0

# nap SECONDS
nap() {
	read -r -t "$1" _ <&9 || true
}

# soon CHECK...: gives the check a generous time to come true.
soon() {
	local patience=500

	"$@"
}

again() {
	[ $patience != 0 ] || return 1
	patience=$((patience - 1))
	nap 0.02
}

# holds COMMAND...
holds() {
	until "$@"; do
		again || fail "does not hold: $*"
	done
}

locate() {
	case $1 in
	/*) file=$1 ;;
	*) file=$dev/$1 ;;
	esac
}

# The shell would make a file that is not there.
must_exist() {
	[ -e "$file" ] || fail "there is no $file"
}

# try_put VALUE: one write to $file, with the escapes of "echo -e". Sets $value to its error.
try_put() {
	echo -ne "$1" 2>"$tmp/error" >"$file" && return
	read -r value <"$tmp/error"
	return 1
}

# put_raw FILE VALUE
put_raw() {
	locate "$1"
	must_exist
	try_put "$2" || fail "writing '$2' to $1 failed: $value"
}

# put FILE VALUE: the same with a newline, as users write.
put() {
	put_raw "$1" "$2\\n"
}

# refuses ERROR FILE VALUE...: each write fails. ERROR may be "any".
refuses() {
	local error=$1 words wrong

	case $error in
	EBUSY) words='Device or resource busy' ;;
	EINVAL) words='Invalid argument' ;;
	EIO) words='Input/output error' ;;
	ENXIO) words='No such device or address' ;;
	EOVERFLOW) words='Value too large for defined data type' ;;
	EREMOTEIO) words='Remote I/O error' ;;
	ESHUTDOWN) words='Cannot send after transport endpoint shutdown' ;;
	any) words= ;;
	*) fail "unknown error $error" ;;
	esac
	locate "$2"
	must_exist
	shift 2
	for wrong; do
		! try_put "$wrong\\n" || fail "$file took '$wrong'"
		case $value in
		*"$words") ;;
		*) fail "'$wrong' to $file: expected $error, got: $value" ;;
		esac
	done
}

# get FILE: sets $value, with each newline as "\n".
get() {
	local line

	locate "$1"
	value=
	while IFS= read -r line; do
		value="$value$line\\n"
	done <"$file" || fail "cannot read $1"
	value=$value$line
}

# reads FILE VALUE: the file holds that and a newline.
reads() {
	until get "$1" && [ "$value" = "$2\\n" ]; do
		again || fail "$1: expected '$2\\n', got '$value'"
	done
}

# sets FILE VALUE: the write succeeds, and reads back.
sets() {
	put "$1" "$2"
	reads "$1" "$2"
}

# has FILE..., lacks FILE...
has() {
	local name

	for name; do
		locate "$name"
		holds test -e "$file"
	done
}

lacks() {
	local name

	for name; do
		locate "$name"
		holds test ! -e "$file"
	done
}

# judge WHEN FILE [TERM...]: asks programs/glass.c, which explains the words.
judge() {
	local when=$1 path=$2 verdict

	shift 2
	printf '%s\0' "$when" "$path" "$order" "$wiring" "$@" end >&30
	read -r verdict <&31
	[ "$verdict" = yes ]
}

# lit [TERM...]: the glass shows just this.
lit() {
	local when=soon

	[ $patience != 0 ] || when=now
	judge $when "$sim/${phase:-glass}" "$@" || fail "should show: ${*:-nothing}"
}

# shows TEXT [TERM...]: on a matrix the text is made of S, blanks and "|", as S
# is the one glyph that the tests know, from the firmware of the Nokia R40.
shows() {
	local text=$1 x=0 y=0

	shift
	[ -n "$cell_width" ] || set -- "text=$text" "$@"
	while [ -n "$cell_width" ] && [ -n "$text" ]; do
		case $text in
		S*) set -- "columns=$x,$y,8C92929262" "$@" ;;
		'|'*) x=$((-cell_width)) y=$((y + 8)) ;;
		' '*) ;;
		*) fail "no glyph is known for: $text" ;;
		esac
		text=${text#?} x=$((x + cell_width))
	done
	lit "$@"
}

# in_other_phase CHECK...: of the chips' own blinking.
in_other_phase() {
	local phase=glass_blink

	"$@"
}

# stays_dark CHANGES TERM...: none of this is lit while the glass changes that often.
stays_dark() {
	local changes=$1

	shift
	judge "$changes" "$sim/glass" "$@" || fail "should have stayed dark: $*"
}

# state_has WHO KEY=VALUE...: true of each of its lines, and there is one.
state_has() {
	local who=$1 line pair found=false

	shift
	while read -r line; do
		case $who:$line in
		pcf:bus*) continue ;;
		pcf:* | *:"$who"*) ;;
		*) continue ;;
		esac
		for pair; do
			case "$line " in
			*" $pair "*) found=true ;;
			*) value=$line && return 1 ;;
			esac
		done
	done <"$sim/state"
	$found
}

# state WHO KEY=VALUE...: WHO is "pcf" for all chips of any make, a model, or "bus".
state() {
	until state_has "$@"; do
		again || fail "expected the state '$*', got '$value'"
	done
}

# count COUNTER: sets $value to one of the simulator's.
count() {
	local name

	while read -r name value; do
		[ "$name" != "$1" ] || return 0
	done <"$sim/counters"
	fail "no counter $1"
}

# counts COUNTER OPERATOR NUMBER
counts() {
	until count "$1" && test "$value" "$2" "$3"; do
		again || fail "expected $*, got $value"
	done
}

# idle SECONDS: no traffic for that long.
idle() {
	zero_counters
	nap "$1"
	counts transfers = 0
}

read_log() {
	echo >&32
	read -r _ <&33 || fail "kmsg has died"
}

count_logged() {
	local line

	read_log
	value=0
	while IFS= read -r line; do
		# shellcheck disable=SC2254 # it is a pattern
		case $line in
		*$1*) value=$((value + 1)) ;;
		esac
	done </tmp/log
}

# logged COUNT PATTERN: so many of the case's log lines match.
logged() {
	expect_log
	until count_logged "$2" && [ "$value" = "$1" ]; do
		again || fail "expected $1 log lines like '$2', got $value"
	done
}

expect_log() {
	# shellcheck disable=SC2034 # suite.sh reads it
	log_expected=1
}
