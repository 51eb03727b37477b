# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every end-to-end suite sources: running cases, and the rest of the library.
# In a guest the shell is busybox's ash, which has the few bash features used. A fork
# costs tens of milliseconds under KASAN, hence the builtins and the results in $value.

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
	progress
}

# run_each FUNCTION ARGUMENT...: one case for each argument.
run_each() {
	local function=$1 argument

	shift
	for argument; do
		run "$function" "$argument"
	done
}

# run_families FUNCTION [BENCH...]: one case for each BENCH, and one for a bench of each kind of
# segment chip apart from the PCF8576 and the PCF8577C.
run_families() {
	run_each "$@" bu9796 bu9792 ht16c21 ht16c22 pcf8551 pcf85134
}

# checked COMMAND...: only where the kernel has its checks and our test modules.
checked() {
	[ -z "$CHECKED" ] || "$@"
}

# stock COMMAND...: only on a distribution's kernel.
stock() {
	[ -n "$CHECKED" ] || "$@"
}

# logic COMMAND...: needs no kernel, so a guest runs it only in a soak.
logic() {
	[ -z "${NATIVE:-}$SOAK" ] || "$@"
}

# guest COMMAND...: needs a kernel.
guest() {
	[ -n "${NATIVE:-}" ] || "$@"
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

passed='' undo=''
# Descriptors: 3 and 4 are the suite's, 5 and 6 go to "hold", 7 is the report.
exec 7>&1

# shellcheck source=tools/tests/lib/wirings.sh
. ../lib/wirings.sh
# shellcheck source=tools/tests/lib/checks.sh
. ../lib/checks.sh
# shellcheck source=tools/tests/lib/command.sh
. ../lib/command.sh
if [ -n "${NATIVE:-}" ]; then
	# shellcheck source=tools/tests/lib/native.sh
	. ../lib/native.sh
else
	# shellcheck source=tools/tests/lib/guest.sh
	. ../lib/guest.sh
fi

glass <"$tmp/glass.in" >"$tmp/glass.out" &
exec 30>"$tmp/glass.in" 31<"$tmp/glass.out"
