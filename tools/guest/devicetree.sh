# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # common.sh sets top and cache
# The guest's device tree. Needs common.sh.

# compile_overlay SOURCE BLOB KERNEL-FOLDER
compile_overlay() {
	local includes=() dir

	for dir in "$3"/build/source/include "$3"/root/usr/src/*-common/include; do
		includes+=(-I "$dir")
	done
	cpp -nostdinc -undef -x assembler-with-cpp -D__DTS__ -I "$top/dt-bindings" \
		"${includes[@]}" "$1" | dtc -q -@ -I dts -O dtb -o "$2" -
}

# Prints the source of a simulated bus 1, under the Raspberry Pi's labels.
simulated_bus() {
	cat <<-END
		/ {
			aliases { i2c1 = &i2c1; };
			simulator {
				compatible = "linux,pcflcd-sim";
				linux,chips = "$1";
				i2c1: i2c_arm: i2c-bus {
					#address-cells = <1>;
					#size-cells = <0>;
				};
			};
		};
	END
}

# make_devicetree QEMU-BLOB BLOB KERNEL-FOLDER CHIPS [OVERLAY...]
make_devicetree() {
	local machine=$1 blob=$2 kernel=$3 chips=$4 overlay

	shift 4
	need device-tree-compiler cpp
	{
		dtc -q -I dtb -O dts "$machine"
		echo '/ { aliases { }; };'
		[ -z "$chips" ] || simulated_bus "$chips"
	} | dtc -q -@ -I dts -O dtb -o "$blob" -

	for overlay; do
		if [[ $overlay != *.dtbo ]]; then
			compile_overlay "$overlay" "$blob.dtbo" "$kernel"
			overlay=$blob.dtbo
		fi
		fdtoverlay -i "$blob" -o "$blob" "$overlay"
	done
}
