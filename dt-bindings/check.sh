#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Compiles each overlay, merges it into the Raspberry Pi 4's device tree and
# validates the result against the bindings.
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
status=0
for file; do
	if check_overlay "$file" >&2; then
		echo "$file: valid"
	else
		echo "$file: NOT valid" >&2
		status=1
	fi
done
exit $status
