# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Reports the cases of a suite that runs on the host.

passed=0
failed=0

# run_case NAME COMMAND...: the command's output is shown only if it fails.
run_case() {
	local output

	if output=$("${@:2}" 2>&1); then
		echo "ok $1"
		passed=$((passed + 1))
	else
		echo "not ok $1"
		tail -n 40 <<<"$output" | sed 's/^/# /'
		failed=$((failed + 1))
		return 1
	fi
}
