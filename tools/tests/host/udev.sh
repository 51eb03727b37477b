#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boots Debian's udev with our rule and three overlays, as a Raspberry Pi would.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"

files=$(unpacked arm64 $guest_suite udev findutils libc6 libacl1 libblkid1 libcap2 libkmod2 \
	liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$top/tools/install/udev-rules.sh" >"$scratch/rules"
for panel in meter nokia-r40; do
	"$top/dt-bindings/panel.sh" overlay $panel >"$scratch/$panel.dtso"
done

"$top/tools/guest/boot.sh" \
	-c 'pcf8576@0x38:0 pcf8577c@0x3a:0 pcf8578@0x3c:0 pcf8579@0x3c:1-3' \
	-o "$top/tools/tests/install/expander.dtso" \
	-o "$scratch/meter.dtso" -o "$scratch/nokia-r40.dtso" -f "$files:/" \
	-f "$scratch/rules:/etc/udev/rules.d/60-pcflcd.rules" \
	-f "$top/tools/install/setup:/setup" -f "$top/tools/tests/install/udev.sh:/udev.sh" \
	arm64 /udev.sh
