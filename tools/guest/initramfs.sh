# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # common.sh sets top and cache
# The guest's root file system. Needs common.sh and debian.sh.

# Those of the kernel's own modules that the drivers or the tests may want.
kernel_modules=(charlcd line-display i2c-dev i2c-mux ledtrig-timer ledtrig-heartbeat
	fb_sys_fops sysfillrect syscopyarea sysimgblt fb_sysmem_fops hd44780 vfb gpio_backlight
	i2c-bcm2835 bcm2835_wdt configfs dummy_hcd gadgetfs g_mass_storage i2c-tiny-usb i2c-stub
	dummy)

# Copies one of the kernel's modules, if it is one, and all that it needs.
copy_kernel_module() {
	local kernel=$1 name=$2 to=$3 file dependency

	file=$(find "$kernel/modules/" -name "${name//[-_]/[-_]}.ko*" -print -quit)
	case $file in
	'') return ;;
	*.xz) xz -dc "$file" >"$to/$name.ko" ;;
	*) cp "$file" "$to/$name.ko" ;;
	esac
	for dependency in $(PATH=$PATH:/sbin modinfo -F depends "$to/$name.ko" | tr , ' '); do
		copy_kernel_module "$kernel" "$dependency" "$to"
	done
}

# Prints the cached part of a kernel's root: busybox and the kernel's modules.
base_root() {
	local kernel=$1 entry root modules name

	entry=root-${kernel##*/}-$(sha256sum <<<"${kernel_modules[*]}" | cut -c 1-8)
	root=$cache/$entry
	lock_cache "$entry"
	if [ ! "$root/.complete" -nt "$kernel/.complete" ]; then
		rm -rf "$root"
		modules=$root/lib/modules/$(basename "$(realpath "$kernel/modules")")
		mkdir -p "$root"/{bin,dev,proc,sys,tmp} "$modules"
		use_apt "$(<"$kernel/arch")"
		unpack "$root/package" busybox-static
		find "$root/package" -path '*/bin/busybox' -exec mv {} "$root/bin" \;
		rm -r "$root/package"
		for name in "${kernel_modules[@]}"; do
			copy_kernel_module "$kernel" "$name" "$modules"
		done
		touch "$modules"/modules.{order,builtin.modinfo} "$root/.complete"
	fi
	echo "$root"
}

# make_root ROOT KERNEL-FOLDER MODULE-FOLDER
make_root() {
	local root=$1 base modules

	need kmod cpio xz-utils
	base=$(base_root "$2")
	cp -a "$base" "$root"
	ln -s bin "$root/sbin"
	install "$top/tools/guest/init" "$root"
	install "$top/tools/guest/coldplug" "$root/bin"
	[ ! -e "$3/tools/pcflcd/pcflcd" ] || install "$3/tools/pcflcd/pcflcd" "$root/bin"

	modules=$(echo "$root"/lib/modules/*)
	cp "$2/modules/modules.builtin" "$modules"
	# Not find, which trips over the hidden folders of another job's make.
	(shopt -s globstar && cp -t "$modules" "$3"/**/*.ko)
	PATH=$PATH:/sbin depmod -b "$root" "${modules##*/}"
}
