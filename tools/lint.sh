#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lint.sh [LINTER...]: checkpatch, idioms, shellcheck, sparse and sphinx. Any remark fails.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/guest/common.sh"

check_host
cd "$top"
need git perl

files() {
	git ls-files --cached --others --exclude-standard -- "$@"
}

# Each of these prints its remarks and nothing else.

lint_checkpatch() {
	local source

	source=$(tools/guest/kernel.sh source)
	files '*.[ch]' '*.dts[io]' '*Kconfig' |
		xargs -n 16 -P "$(nproc)" "$source/scripts/checkpatch.pl" --no-tree --strict \
			--terse --show-types --no-summary -f
}

# The kernel follows each call with "if (ret) return ret;". A chain of "?:" or "!ret &&" hides
# that check. grep cannot tell a chain from a default value, so every "?:" is refused.
lint_idioms() {
	files '*.[ch]' | xargs grep -HnE '\?:|! ?(ret|err) &&|&& ! ?(ret|err)\>' |
		sed 's|$|  <- write this with "if"|' || true
}

lint_shellcheck() {
	need shellcheck
	{
		files '*.sh'
		files | xargs grep -lIE -m 1 '^#!.*sh\b' | grep -v '\.rst$'
	} | sort -u | xargs -n 8 -P "$(nproc)" shellcheck -x -f gcc
}

# The kernel's borrowed cores, and its headers, are not ours to fix.
lint_sparse() {
	local remarks status=0

	need sparse
	remarks=$(tools/guest/build.sh arm64 PCFLCD_TESTS= W=1 C=2 2>&1 >/dev/null) || status=$?
	[ $status = 0 ] || echo "$remarks"
	grep -E ': (warning|error)|^WARNING' <<<"$remarks" |
		grep -Ev '^[^ ]*(/compat/cores/|/usr/src/linux-headers)' || true
}

lint_sphinx() {
	local output

	need python3-sphinx
	output=$(mktemp -d)
	/usr/bin/python3 -m sphinx -q -n -W --keep-going Documentation "$output" 2>&1 || echo failed
	rm -rf "$output"
}

[ $# != 0 ] || set -- checkpatch idioms shellcheck sparse sphinx
failed=()
for linter; do
	[ "$(type -t "lint_$linter")" = function ] || die "no linter is called $linter"
	say "Running $linter"
	if ! remarks=$("lint_$linter") || [ -n "$remarks" ]; then
		echo "$remarks"
		failed+=("$linter")
	fi
done
[ ${#failed[@]} = 0 ] || die "not clean: ${failed[*]}"
