# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every guest suite sources: running cases, and the rest of the library.
# The shell is busybox's ash, which has the few bash features used. A fork
# costs tens of milliseconds under KASAN, hence the builtins and the results
# in $value.

# shellcheck source=tools/tests/lib/wirings.sh
. /tests/lib/wirings.sh
# shellcheck source=tools/tests/lib/bench.sh
. /tests/lib/bench.sh
# shellcheck source=tools/tests/lib/checks.sh
. /tests/lib/checks.sh
# shellcheck source=tools/tests/lib/devices.sh
. /tests/lib/devices.sh
# shellcheck source=tools/tests/lib/command.sh
. /tests/lib/command.sh

# run FUNCTION [ARGUMENT...]: one case, in a subshell that the first failure ends.
run() {
	# shellcheck disable=SC2254 # it is a pattern
	case "$*" in
	${CASE:-*}) ;;
	*) return 0 ;;
	esac

	if (trap finish_case EXIT && "$@" && passed=1); then
		echo "ok $*"
	else
		echo "not ok $*"
	fi
	echo >/progress
}

# run_each FUNCTION ARGUMENT...: one case for each argument.
run_each() {
	local function=$1 argument

	shift
	for argument; do
		run "$function" "$argument"
	done
}

# checked COMMAND...: only where the kernel has its checks and our test modules.
checked() {
	[ -z "$CHECKED" ] || "$@"
}

# stock COMMAND...: only on a distribution's kernel.
stock() {
	[ -n "$CHECKED" ] || "$@"
}

fail() {
	echo "# $*" >&7
	passed=
	exit 1
}

# must COMMAND...
must() {
	"$@" || fail "failed: $*"
}

# at_end COMMAND: undoes something when the case is over, however it went.
at_end() {
	undo="$*; $undo"
}

# Leaves nothing behind, and holds the case to a clean bus and a silent driver.
finish_case() {
	local line

	eval "$undo"
	detach_all || passed=
	read_log
	while IFS= read -r line; do
		# A line about an I2C device, whichever driver has it, starts as "bu9796 1-003e:".
		# One about a module starts with its name alone.
		case $line in
		*' '[0-9]*-00[0-9a-f][0-9a-f]:* | 'pcf85'* | 'bu9796'* | 'pcflcd '* | 'pcflcd:'* | \
			*'memory leak'*)
			[ -z "$passed" ] || [ -n "$log_expected" ] || {
				echo "# the driver should not have logged this:"
				passed=
			}
			;;
		esac
		[ -n "$passed" ] || echo "# log: $line"
	done </tmp/log
	: >/tmp/log
	[ -z "$passed" ] || exit 0
	exit 1
}

passed='' undo='' log_expected=''
[ -p /tmp/silence ] || mkfifo /tmp/silence /tmp/exercise.in /tmp/exercise.out \
	/tmp/glass.in /tmp/glass.out /tmp/kmsg.in /tmp/kmsg.out

# Descriptors: 3 and 4 are the suite's, 5 and 6 go to "hold", 7 is the report.
exec 7>&1 9<>/tmp/silence
glass </tmp/glass.in >/tmp/glass.out &
exec 30>/tmp/glass.in 31</tmp/glass.out
kmsg /tmp/log </tmp/kmsg.in >/tmp/kmsg.out &
exec 32>/tmp/kmsg.in 33</tmp/kmsg.out
trap 'exec 30>&- 32>&-; wait' EXIT
read_log
