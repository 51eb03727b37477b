#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The runner itself: whatever goes wrong in a guest must count as a failure.
set -euo pipefail
# shellcheck source=tools/tests/lib/report.sh
. "$(dirname "$0")/../lib/report.sh"
# shellcheck source=tools/tests/case.sh
. "$(dirname "$0")/../case.sh"

unset CASE
results=$(mktemp)
trap 'rm -f "$results"' EXIT

# counts NAME SUMMARY LINE...: what a guest with the one suite "a" printed.
counts() {
	local summary

	printf '%s\n' "${@:3}" | report guest a >"$results"
	summary=$(summarise "$results" | tail -n 1) && summary+=', success'
	if [ "$summary" = "$2" ]; then
		echo "ok $1"
	else
		echo "# expected '$2', got '$summary'"
		echo "not ok $1"
	fi
}

# The cases together outlast the time limit, and only then does the guest hang.
# The library's helpers must stay alive: an exit would interrupt its next open.
slow_is_not_hung() {
	# shellcheck disable=SC2016 # the guest expands it
	! "$(dirname "$0")/../../guest/boot.sh" -t 6 -f "$(dirname "$0")/../lib:/tests/lib" \
		arm64 '
		kmsg() { while read -r _; do echo; done; }
		glass() { kmsg; }
		cd /tests/lib && . ../lib/suite.sh
		: >/tmp/log
		for step in $(seq 20); do run nap 0.5; done
		run nap 60' >"$results" 2>&1 &&
		grep -a '^ok \|^error: ' "$results" | uniq -c | xargs |
		diff - <(echo '20 ok nap 0.5 1 error: in the arm64 guest: hung for 6 s')
}

counts all_pass '2 passed, 0 failed, success' '@@ begin a' 'ok x' 'ok y' '@@ end 0' '@@ sound'
counts case_fails '1 passed, 1 failed' '@@ begin a' 'ok x' 'not ok y' '@@ end 0' '@@ sound'
counts suite_fails '1 passed, 1 failed' '@@ begin a' 'ok x' '@@ end 2' '@@ sound'
counts no_case '0 passed, 1 failed' '@@ begin a' '# ok x' '@@ end 0' '@@ sound'
counts unknown_command '1 passed, 1 failed' '@@ begin a' './a.sh: line 9: shwos: not found' 'ok x' \
	'@@ end 0' '@@ sound'
counts guest_warns '1 passed, 1 failed' '@@ begin a' 'ok x' '@@ end 0' 'error: it warned'
counts guest_hangs '1 passed, 2 failed' '@@ begin a' 'ok x'
counts guest_never_starts '0 passed, 2 failed' 'error: no kernel'
run_case slow_is_not_hung slow_is_not_hung
