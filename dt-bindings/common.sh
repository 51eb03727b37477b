# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Compiles device trees, merges them into a Raspberry Pi's and validates them.
# Needs tools/guest/common.sh. A function that finds fault prints it and fails.

bindings=${top:?}/dt-bindings
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"

# Debian 13 has dt-schema among its backports only.
find_dt_schema() {
	local files

	if [ "$(debian_release)" != 13 ]; then
		need dt-schema
		return
	fi
	need python3-jsonschema python3-libfdt python3-rfc3987 python3-ruamel.yaml
	files=$(unpacked "$(dpkg --print-architecture)" trixie-backports dt-schema)
	export PATH=$files/usr/bin:$PATH PYTHONPATH=$files/usr/lib/python3/dist-packages
}

# Sets work, a scratch folder with the schemas and the Pi 4's tree, and source.
prepare_bindings() {
	need gcc device-tree-compiler
	find_dt_schema
	source=$("$top/tools/guest/kernel.sh" source)
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT

	mkdir -p "$work/schemas/leds"
	cp -r "$bindings/auxdisplay" "$work/schemas"
	cp "$source/Documentation/devicetree/bindings/leds/common.yaml" "$work/schemas/leds"
	silent dt-mk-schema -j -o "$work/schemas.json" "$work/schemas" ||
		die "the schemas do not load"

	# The Pi's firmware adds the label i2c_arm.
	cat >"$work/pi.dts" <<-EOF
		#include "arm64/broadcom/bcm2711-rpi-4-b.dts"
		i2c_arm: &i2c1 {};
	EOF
	compile "$work/pi.dts" "$work/pi.dtb" -q -@ || die "the Pi's tree does not compile"
	findings "$work/pi.dtb" >"$work/pi.findings"
}

# Runs a command, and fails if it says anything: these tools warn with status 0.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[ -n "$output" ] || return $status
	echo "$output"
	return 1
}

# compile SOURCE BLOB [DTC-OPTION...]
compile() {
	silent gcc -E -nostdinc -undef -x assembler-with-cpp -I "$bindings" \
		-I "$source/scripts/dtc/include-prefixes" -o "$work/source.dts" "$1" &&
		silent dtc "${@:3}" -I dts -O dtb -o "$2" "$work/source.dts"
}

# Prints what the schemas say of the blob $1, without its name.
findings() {
	{ dt-validate -m -s "$work/schemas.json" "$1" 2>&1 || echo "dt-validate failed on $1"; } |
		sed "s|^$1[:0]* ||"
}

# Validates a tree that grew from the Pi's, whose own findings are not ours.
validate_pi_tree() {
	findings "$1" >"$work/findings"
	! grep -vxFf "$work/pi.findings" "$work/findings"
}

has_display() {
	grep -qaE 'nxp,pc[af]85|rohm,bu9|holtek,ht16c2' "$1"
}

# check_overlay SOURCE: leaves overlay.dtbo and merged.dtb in $work.
check_overlay() {
	# A dormant fragment that replaces reg is no device, and has no unit address.
	compile "$1" "$work/overlay.dtbo" -Wno-unit_address_vs_reg &&
		silent fdtoverlay -i "$work/pi.dtb" -o "$work/merged.dtb" "$work/overlay.dtbo" &&
		validate_pi_tree "$work/merged.dtb" || return

	has_display "$work/merged.dtb" && return
	echo "the overlay adds no display"
	return 1
}
