#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The choice of a stock kernel while Debian is halfway through publishing one.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# apt knows only the packages in the file named after the architecture.
use_apt() {
	apt_options=(-o "Dir::State::status=$scratch/$1" -o "Dir::Cache=$scratch"
		-o Dir::Etc::sourcelist=/dev/null -o Dir::Etc::sourceparts=/dev/null)
}

# offer ARCH PATTERN PACKAGE...: all those that do not match the pattern.
offer() {
	printf '%s\n' "${@:3}" | grep -Evx "$2" |
		xargs printf 'Package: %s\nStatus: install ok installed\nVersion: 1\nArchitecture: all\n\n' \
			>"$scratch/$1"
}

# chooses EXPECTED PATTERN: the mirror lacks the packages that match.
chooses() {
	local releases=(6.12.{99,121,122}+deb12 6.18.5+deb12) guest=() abi chosen

	for abi in "${releases[@]}"; do
		guest+=("linux-image-$abi-arm64"{,-unsigned} "linux-headers-$abi-"{arm64,common})
	done
	offer arm64 "$2" "${guest[@]}"
	offer amd64 "$2" "${releases[@]/#/linux-kbuild-}"
	chosen=$(newest_stock 6.12 arm64 arm64 amd64 2>&1) || chosen="failed, $chosen"
	echo "expected '$1', got '$chosen'"
	[ "$chosen" = "$1" ]
}

set +e
run_case all_published chooses '6.12.122+deb12 linux-image-6.12.122+deb12-arm64' nothing
unsigned='6.12.122+deb12 linux-image-6.12.122+deb12-arm64-unsigned'
run_case image_not_signed_yet chooses "$unsigned" 'linux-image-.*122.*-arm64'
run_case only_images_left_of_older_releases chooses "$unsigned" \
	'linux-image-.*122.*-arm64|linux-(headers|kbuild)-6.12.(99|121).*'
previous='6.12.121+deb12 linux-image-6.12.121+deb12-arm64'
run_case image_not_built_yet chooses "$previous" 'linux-image-.*122.*'
run_case headers_not_built_yet chooses "$previous" 'linux-headers-.*122.*-arm64'
run_case common_headers_not_built_yet chooses "$previous" '.*122.*-common'
run_case host_tools_not_built_yet chooses "$previous" 'linux-kbuild-.*122.*'
run_case no_whole_release chooses \
	'failed, error: Debian has no 6.12 kernel for arm64 with both image and headers' 'linux-image-.*'
