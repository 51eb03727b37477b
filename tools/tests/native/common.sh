# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every native suite sources. run.sh has built the programs, in the folder $NATIVE.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"
# shellcheck source=tools/tests/lib/lists.sh
. "$top/tools/tests/lib/lists.sh"

PATH=${NATIVE:?run this suite with make check}:$PATH
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

# The suites rewrite small files many thousand times, which is quickest in memory.
tmp=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# compile_benches OVERLAY...: makes one tree of them, in $tmp/benches.dtb.
compile_benches() {
	local overlay

	{
		echo '/dts-v1/; / { };'
		for overlay; do
			"${CC:-cc}" -E -P -nostdinc -undef -x assembler-with-cpp -I "$top/dt-bindings" \
				"$overlay" | sed 's|/dts-v1/;||; s|/plugin/;||'
		done
	} | dtc -q -o "$tmp/benches.dtb"
}
