#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The planner against an exhaustive search, and against the chip models.
# SOAK=1 tries twenty times as many cases.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=tools/guest/common.sh
. "$here/../../guest/common.sh"
# shellcheck source=tools/native/build.sh
. "$top/tools/native/build.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

need gcc libc6-dev
# The search takes nearly all of the time, so it goes without the sanitizers.
gcc -std=gnu11 -O2 -Wall -Wextra -Werror -c -o "$scratch/search.o" "$here/planner/search.c"
build_native "$scratch" -O1 -fsanitize=address,undefined -fno-sanitize-recover=all \
	"$here/planner/trials.c" "$here/planner/cases.c" "$scratch/search.o"

sanitized "$scratch/program" "$([ -z "${SOAK:-}" ] && echo 1 || echo 20)" "${CASE:-*}"
