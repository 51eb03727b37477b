#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Compiles each overlay, merges it into the Raspberry Pi 4's device tree and
# validates the result against the bindings. Then runs "pcflcd check" on it.
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../tools/guest/common.sh"
# shellcheck source=dt-bindings/common.sh
. "$top/dt-bindings/common.sh"

case ${1:--} in
-*) die "usage: $0 FILE.dtso..." ;;
esac
for file; do
	[ -f "$file" ] || die "$file is not a file"
done

prepare_bindings
tools=$("$top/tools/guest/host-tools.sh")

# Prints what "pcflcd check" says of $work/overlay.dtbo, under the name $1.
run_parser() {
	local output status=0

	output=$("$tools/pcflcd" check "$work/overlay.dtbo" 2>&1 >/dev/null) || status=$?
	[ -z "$output" ] || echo "${output//"$work/overlay.dtbo"/"$1"}"
	return $status
}

status=0
for file; do
	verdict=valid
	rm -f "$work/overlay.dtbo"
	check_overlay "$file" >&2 || verdict='NOT valid'
	[ ! -e "$work/overlay.dtbo" ] || run_parser "$file" >&2 || verdict='NOT valid'

	if [ "$verdict" = valid ]; then
		echo "$file: valid"
	else
		echo "$file: NOT valid" >&2
		status=1
	fi
done
exit $status
