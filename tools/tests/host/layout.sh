#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The rules of Documentation/architecture.rst about who may see and call whom.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

built=$("$top/tools/guest/build.sh" arm64)
toolchain arm64
cd "$top/drivers/auxdisplay"

# sees PATTERN FILE...: of our headers in other folders, they include only those that match.
sees() {
	[ -e "$2" ] && ! grep -H '^#include ".*/' "${@:2}" | grep -Ev "\"(\.\./)?($1)\"\$"
}

# Prints "CALLER CALLEE" for each pair of objects.
calls() {
	find pcflcd -name '*.c' | sed 's/c$/o/' | (cd "$built/drivers/auxdisplay" && xargs "${cross}nm" -Ag) |
		awk '{ sub(/:.*/, "", $1) }
		     $2 == "U" { uses[$1 " " $3] } $2 != "U" { has[$3] = $1 }
		     END { for (use in uses) if (split(use, part) && part[2] in has) print part[1], has[part[2]] }'
}

calls_go_one_way() {
	local pairs

	pairs=$(calls) && grep -q '^pcflcd/flush.o pcflcd/wire/wire.o$' <<<"$pairs" &&
		tsort <<<"$pairs" >/dev/null
}

only_the_settings_have_a_spinlock() {
	diff <(echo ./pcflcd/screen/screen.c) <(grep -rlE --include='*.c' 'spin_?lock|local_irq' .)
}

folders_are_small() {
	! find . -name '*.[ch]' -printf '%h\n' | sort | uniq -c | awk '$1 > 20' | grep .
}

# A case that fails does not stop the others.
set +e
run_case "a family sees chip.h" sees pcflcd/chip.h ./*.c
run_case "a front end sees the screen and the glass" \
	sees 'screen/screen.h|glass/glass.h' pcflcd/frontend/*.[ch]
run_case "the screen sees the glass and the text" \
	sees 'chip.h|glass/glass.h|text/[a-z]+\.h' pcflcd/screen/*.[ch]
run_case "the text sees the glass" sees glass/glass.h pcflcd/text/*.[ch]
run_case "the glass and the wire see chip.h" sees chip.h pcflcd/{glass,wire}/*.[ch]
run_case "the core sees one header of each folder" sees '([a-z]+)/\3\.h' pcflcd/*.[ch]
run_case "no files call each other" calls_go_one_way
run_case "only the settings have a spinlock" only_the_settings_have_a_spinlock
run_case "no folder has over 20 files" folders_are_small
[ "$failed" = 0 ]
