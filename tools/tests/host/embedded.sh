#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The calls that Yocto and Buildroot make, and the commands of Documentation/boards.rst.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

# This kernel has a whole source, but neither charlcd, line-display nor configfs.
kernel=$("$top/tools/guest/kernel.sh" minimal)/build
source=$("$top/tools/guest/kernel.sh" source)
release=$(<"$kernel/include/config/kernel.release")
need device-tree-compiler cpp bison flex
toolchain amd64
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# The trees stay in the cache, so that a run compiles only what has changed.
use_work embedded "$kernel $(stat -c %Y "$source/.complete")"
log=$scratch/log cores=$(nproc)
with_cores='pcflcd-charlcd pcflcd-kernel-charlcd pcflcd-kernel-linedisp'

# fresh_tree NAME: sets $tree to a copy of the checkout that has not looked for the cores.
fresh_tree() {
	tree=$work/$1
	copy_tree "$tree" && rm -rf "$tree/drivers/compat/cores"
}

logged() {
	make -s -j"$cores" "$@" 2>&1 | tee "$log"
}

# installed FOLDER MODULES: it has these modules besides those that every build has.
installed() {
	diff <(find "$1" -name '*.ko' -printf '%f\n' | sed 's/\.ko$//' | sort) \
		<(echo "pcflcd pcflcd-sim $("$top/drivers/compat/families.sh") $2" | xargs -n 1 | sort)
}

# Makes $scratch/hosttools, with the cross tools and a part of what Yocto lets a build use.
make_hosttools() {
	local program

	mkdir "$scratch/hosttools" || return
	for program in as awk basename bash cat cmp cp cut dirname env expr find getconf grep head \
		install ld ln ls make mkdir mktemp mv readlink realpath rm sed sh sort stat tail tee \
		touch tr uname uniq wc xargs echo true "$cross"{ar,as,gcc,ld,ld.bfd,nm,objcopy,objdump}; do
		ln -s "$(type -P "$program")" "$scratch/hosttools" || return
	done
}

# As module.bbclass calls make: the source and the build are apart, and there is no target.
yocto() {
	local tree options=(KERNEL_SRC="$source" O="$kernel" LD="${cross:?}ld"
		CC="${cross}gcc -fuse-ld=bfd -ffile-prefix-map=$work=/usr/src/mapped -g")

	export ARCH=${karch:?} CROSS_COMPILE=$cross
	fresh_tree yocto && make_hosttools &&
		PATH=$scratch/hosttools logged -C "$tree" "${options[@]}" && ! grep 'not found' "$log" &&
		grep -x "pcflcd: building without 'pcflcd attach': .* CONFIG_CONFIGFS_FS" "$log" &&
		[ ! -e "$tree/tools/pcflcd/pcflcd" ] && [ -s "$tree/Module.symvers" ] &&
		PATH=$scratch/hosttools logged -C "$tree" "${options[@]}" DEPMOD=echo \
			MODLIB="$scratch/yocto" modules_install &&
		installed "$scratch/yocto" "$with_cores" &&
		grep -rq --include=pcf8576.ko /usr/src/mapped "$scratch/yocto"
}

# buildroot KERNEL MAKE-ARGUMENT...: as pkg-kernel-module.mk calls make, on $tree.
buildroot() {
	logged -C "$1" ARCH="$karch" CROSS_COMPILE="$cross" DEPMOD=true \
		INSTALL_MOD_PATH="$scratch/${tree##*/}" PWD="$tree/." M="$tree/." "${@:2}"
}

# Prints those of the front ends that the core module has.
front_ends() {
	"${cross}nm" "$tree/drivers/auxdisplay/pcflcd.ko" |
		grep -oP ' devm_pcflcd_\K(terminal|linedisp)(?=_register$)' | sort | xargs
}

buildroot_gets_dev_lcd() {
	fresh_tree buildroot && buildroot "$kernel" modules && ! grep /dev/lcd "$log" &&
		grep "building without 'pcflcd attach'" "$log" &&
		buildroot "$kernel" modules_install && [ ! -s "$log" ] &&
		installed "$scratch/buildroot/lib/modules/$release" "$with_cores" &&
		[ "$(front_ends)" = 'linedisp terminal' ]
}

# From Linux 6.13 on, kbuild runs in the module's folder. This kernel lacks only line-display.
buildroot_on_the_newest_kernel() {
	local newest

	newest=$("$top/tools/guest/kernel.sh" newest-pi-headers)/build && toolchain arm64 &&
		fresh_tree newest && buildroot "$newest" drivers/compat/ &&
		cmp "$tree/drivers/compat/cores/line-display.c" \
			"$newest/source/drivers/auxdisplay/line-display.c" &&
		[ -e "$tree/drivers/compat/pcflcd-kernel-linedisp.o" ]
}

# The stock arm64 kernel has fbdev, and with that source it could have all three.
switches_leave_front_ends_out() {
	local stock

	stock=$("$top/tools/guest/kernel.sh" arm64)/build && toolchain arm64 && fresh_tree switches &&
		buildroot "$stock" KSRC="$source" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= \
			CONFIG_PCFLCD_{CHARLCD,LINEDISP,FB}=n modules &&
		[ ! -s "$log" ] && installed "$tree" pcflcd-attach &&
		"${cross}nm" -u "$tree/drivers/auxdisplay/pcflcd.ko" >"$log" &&
		! grep -E 'charlcd|linedisp|framebuffer' "$log"
}

# refuses PATTERN MAKE-ARGUMENT
refuses() {
	fresh_tree buildroot && ! buildroot "$kernel" "$2" modules && grep "$1" "$log"
}

help_has_every_target() {
	local target

	make -s -C "$top" help >"$log" || return
	for target in $(make -pq -C "$top" help | sed -n 's/^\.PHONY: //p'); do
		[[ $target = @(help|find-cores) ]] || grep -q "^  $target " "$log" ||
			{ echo "make help lacks $target" && return 1; }
	done
	[ -n "$target" ]
}

# The later cases use what this one installs.
tool_installs() {
	local stage="$scratch/a root"

	fresh_tree tool && logged -C "$tree" tool CC="gcc -O0 -DUNUSED='a b'" CFLAGS= \
		CROSS_COMPILE=absent- &&
		logged -C "$tree/tools/pcflcd" install DESTDIR="$stage" PREFIX=/usr &&
		cp -a "$stage/usr" "$scratch" && pcflcd check pcflcd-meter &&
		ls "$stage"/usr/share/{man/man1/pcflcd.1,bash-completion/completions/pcflcd} &&
		diff -r "$top/dt-bindings/panels" "$stage/usr/share/pcflcd/panels" &&
		grep "'/usr/bin/pcflcd' attach" "$stage/usr/lib/udev/rules.d/60-pcflcd-attach.rules" &&
		logged -C "$tree/tools/pcflcd" install DESTDIR="$scratch/bare" DTC=absent &&
		grep 'without the overlays' "$log" && cmp {"$scratch/bare/usr/local","$stage/usr"}/bin/pcflcd &&
		! logged -C "$tree/tools/pcflcd" install DESTDIR="$scratch/bare" CC=another-compiler &&
		grep another-compiler "$log"
}

block() {
	sed -n "/^   :name: board-$1\$/,/^[^ ]/ { /^   :name:/d; s/^   //p }" \
		"$top/Documentation/boards.rst" | sed "s|/usr/local/|$scratch/usr/|g" | grep .
}

# follow NAME: runs that block of the page. dtc must not warn.
follow() {
	local commands

	commands=$(block "$1") && LINUX=$source bash -eo pipefail -c "$commands" 2>&1 | tee "$log" &&
		! grep -i warning "$log"
}

# Links stand for the files that stay as they are.
board_tree() {
	local board=arch/arm64/boot/dts/allwinner/sun50i-h5-orangepi-pc2

	tree=$work/linux
	if [ ! -e "$tree/.config" ]; then
		rm -rf "$tree"
		cp -Rs "$source" "$tree" && cp --remove-destination "$source/Makefile" "$tree" &&
			make -s -C "$tree" ARCH=arm64 tinyconfig || return
	fi
	cp --remove-destination "$source/$board.dts" "$tree/$board.dts" && dtb=$tree/$board.dtb
}

# has_the_meter BLOB: the meter is on the header's bus, which is on.
has_the_meter() {
	[ "$(fdtget "$1" /soc/i2c@1c2ac00 status /soc/i2c@1c2ac00/display@38 compatible | xargs)" = \
		'okay nxp,pcf8576' ]
}

# by_overlay BLOCK DTC-FLAGS SED-SCRIPT
by_overlay() {
	export CROSS_COMPILE=aarch64-linux-gnu-
	board_tree && make -s -C "$tree" ARCH=arm64 DTC_FLAGS="$2" "allwinner/${dtb##*/}" &&
		cd "$scratch" && cp "$dtb" . && block overlay | sed "$3" >lcd.dtso &&
		follow "$1" && follow try && has_the_meter merged.dtb &&
		diff "$log" <(pcflcd preview pcflcd-meter,align=right 23.5)
}

in_the_tree() {
	board_tree && cd "$tree" && follow in-tree && has_the_meter "$dtb" &&
		grep 'accepted: pcf8576 at 0x38, mux rate 4, 10 digits' "$log"
}

PATH=$scratch/usr/bin:$PATH
run_case "Yocto's calls" yocto
run_case "Buildroot's calls give /dev/lcd" buildroot_gets_dev_lcd
run_case "Buildroot's call on the newest kernel" buildroot_on_the_newest_kernel
run_case "the switches leave the front ends out" switches_leave_front_ends_out
run_case "a switch is y or n" refuses 'CONFIG_PCFLCD_CHARLCD must be y or n' CONFIG_PCFLCD_CHARLCD=m
run_case "a switch cannot add what the kernel lacks" refuses 'must be n' CONFIG_PCFLCD_FB=y
run_case "kbuild stops at a wrong source" refuses 'is no kernel source' KSRC=/etc
run_case "make help has every target" help_has_every_target
run_case "the tool installs by itself" tool_installs
(toolchain arm64)
run_case "an overlay fits a mainline board" by_overlay compile -@ ''
run_case "one with #include does too" by_overlay preprocess -@ \
	's|/include/|#include|; 2a #include <dt-bindings/gpio/gpio.h>'
run_case "one with a path needs no labels" by_overlay compile '' 's|&i2c0|\&{/soc/i2c@1c2ac00}|'
run_case "a panel goes into that board's tree" in_the_tree
[ "$failed" = 0 ]
