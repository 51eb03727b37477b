#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make": the three ways to the kernel's charlcd and line-display, and what it
# says about a kernel that will not do.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"

stock=$("$top/tools/guest/kernel.sh" arm64)
cores=$("$top/tools/guest/kernel.sh" cores)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# The trees stay in the cache, so that a run compiles only what has changed.
use_work build "$stock"
tree=$work/with-cores kernel=$scratch/kernel log=$scratch/log
toolchain arm64

# run FUNCTION: one case, which the first failing command ends.
run() {
	: >"$log"
	set +e
	(
		set -eE
		trap 'echo "# line $LINENO: $BASH_COMMAND" >&2' ERR
		"$1"
	)
	# shellcheck disable=SC2181 # as a condition it would lose "set -e"
	if [ $? = 0 ]; then
		echo "ok $1"
	else
		tail -n 20 "$log" | sed 's/^/# /'
		echo "not ok $1"
	fi
	set -e
}

# build [MAKE-ARGUMENT...]: makes $target, or else the modules.
build() {
	make -s -C "$tree" -j"$(nproc)" KDIR="$stock/build" ARCH="$karch" CROSS_COMPILE="$cross" \
		CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= "$@" "${target:-modules}" >"$log" 2>&1
}

# refused MAKE-ARGUMENT PATTERN [MAKE-ARGUMENT...]
refused() {
	if build "$1" "${@:3}"; then false; fi
	grep -Eq "$2" "$log"
}

# fake_kernel RELEASE: the stock headers in $kernel, said to be RELEASE and to have both cores.
fake_kernel() {
	rm -rf "$kernel"
	cp -RL "$stock/build/." "$kernel"
	echo "#define UTS_RELEASE \"$1\"" >"$kernel/include/generated/utsrelease.h"
	printf 'CONFIG_%s=m\n' CHARLCD LINEDISP >>"$kernel/include/config/auto.conf"
}

# fake_source FOLDER SERIES
fake_source() {
	rm -rf "$1"
	cp -R "$cores" "$1"
	printf 'VERSION = %s\nPATCHLEVEL = %s\n' "${2%.*}" "${2#*.}" >"$1/Makefile"
}

# check [MAKE-ARGUMENT...]: against the kernel of fake_kernel.
check() {
	target=check-kernel build KDIR="$kernel" "$@"
}

differs() {
	target=check-kernel refused KDIR="$kernel" "^pcflcd: this kernel's charlcd differs" "$@"
}

# Prints the modules of the last build that hold or need one of the kernel's cores.
core_modules() {
	grep -Eo 'pcflcd-(kernel-[a-z]+|charlcd)\.' "$1/modules.order" | tr -d . | sort | xargs
}

needs() {
	"${cross}nm" --undefined-only "$1"/drivers/auxdisplay/*.ko | grep -cw "$2" || true
}

has_both_from_source() {
	[ "$(core_modules "$tree")" = 'pcflcd-charlcd pcflcd-kernel-charlcd pcflcd-kernel-linedisp' ]
	[ "$(needs "$tree" linedisp_register)" = 1 ]
	[ "$(grep -c 'building without' "$log" || true)" = 0 ]
}

kernel_has_the_cores() {
	local built

	built=$("$top/tools/guest/build.sh" checked 2>"$log")
	[ "$(core_modules "$built")" = pcflcd-charlcd ]
	[ "$(needs "$built" charlcd_register)" = 1 ]
	[ "$(needs "$built" linedisp_register)" = 1 ]
	grep -q 'struct charlcd_ops' "$built/drivers/compat/charlcd.facts"
	grep -q 'struct linedisp_ops' "$built/drivers/compat/line-display.facts"
}

cores_from_a_source_tree() {
	rm -rf "$tree/drivers/compat/cores"
	build KSRC="$cores"
	has_both_from_source
}

cores_from_a_tarball() {
	tar -cJf "$scratch/linux-source.tar.xz" -C "$cores" --transform 's|^|linux-source/|' \
		drivers/auxdisplay
	rm -rf "$tree/drivers/compat/cores"
	build KSRC="$scratch/linux-source.tar.xz"
	has_both_from_source
}

# The build would find a linux-source package of the host's.
hide_host_source() {
	sed -i "s|/usr/src/|$scratch/none/|g" "$tree"/drivers/compat/*.sh
}

cores_from_the_packages_copy() {
	hide_host_source
	rm -rf "$tree/drivers/compat/cores"
	mkdir "$tree/kernel-cores"
	cp "$cores"/drivers/auxdisplay/{charlcd,line-display}.[ch] "$tree/kernel-cores"
	build
	has_both_from_source
}

no_source_leaves_them_out() {
	local tree=$work/without-cores

	copy_tree "$tree"
	# An earlier build has left its cores.
	cp -R "$work/with-cores/drivers/compat/cores" "$tree/drivers/compat"
	hide_host_source
	build KSRC=none
	[ "$(grep -c '/dev/lcd.*install linux-source' "$log")" = 1 ]
	[ "$(grep -c 'linedisp.*install linux-source' "$log")" = 1 ]
	[ "$(wc -l <"$log")" = 2 ]

	mkdir "$scratch/modules"
	sed "s|^$tree/||; s|^|$tree/|; s|\\.o\$|.ko|" "$tree/modules.order" |
		xargs cp -t "$scratch/modules"
	"$top/tools/guest/boot.sh" -m "$scratch/modules" -c pcf8576@0x38:0 \
		-f "$("$top/tools/guest/build.sh" arm64)/tools/pcflcd/pcflcd:/bin/pcflcd" arm64 '
		set -ex
		modprobe -a pcflcd-sim pcf8576
		cd /sys/bus/i2c/devices
		echo pcf8576 0x38 >i2c-1/new_device
		echo 1. >1-0038/text
		grep " 1-3$" /sys/kernel/debug/pcflcd-sim/i2c-1/glass
		[ ! -e /dev/lcd ]
		pcflcd list 2>&1 | grep -A 1 "built without charlcd" | grep "^ *sudo make install"
		[ ! -e 1-0038/linedisp.0 ]' >"$log" 2>&1
}

wrong_source() {
	mkdir "$scratch/empty"
	refused KSRC="$scratch/empty" "$scratch/empty.*charlcd"
}

no_headers() {
	refused KDIR="$scratch/none" 'no kernel headers.*install linux-headers'
}

# The suite "advice" has what follows these words on each system.
old_kernel() {
	local release

	mkdir -p "$scratch/old/include/generated"
	for release in 6.1.0-37-arm64 6.6.74+rpt-rpi-v8 6.11.11 5.15.0; do
		echo "#define UTS_RELEASE \"$release\"" >"$scratch/old/include/generated/utsrelease.h"
		refused KDIR="$scratch/old" '6\.12 or later is needed: .'
	done
}

lacks_an_option() {
	local option

	for option in MODULES I2C NLS BITREVERSE; do
		fake_kernel 6.12.1
		sed -i "/^CONFIG_$option=/d" "$kernel/include/config/auto.conf"
		refused KDIR="$kernel" "^pcflcd: .*without CONFIG_$option"
		grep -q "^BUILD_EXCLUSIVE_CONFIG=.*CONFIG_$option" "$tree/dkms.conf"
	done
}

# refused_after CORE SED-SCRIPT REASON
refused_after() {
	fake_source "$scratch/changed" 6.12
	sed -i "$2" "$scratch/changed/drivers/auxdisplay/$1.h"
	refused KSRC="$scratch/changed" "^pcflcd: this kernel's $1 differs.*$3"
}

borrowed_core_differs() {
	refused_after charlcd 's/void \*drvdata;/& void *more;/' 'sizeof.struct charlcd'
	# That was "make modules". The same check alone is quicker.
	target=check-kernel
	refused_after charlcd 's/int height;/int was;/; s/int width;/int height;/; s/ was;/ width;/' \
		'struct charlcd, height'
	refused_after charlcd 's/CHARLCD_OFF = 0/CHARLCD_OFF = 1/' CHARLCD_OFF
	refused_after charlcd 's/unsigned long x;/long x;/' 'a type'
	refused_after line-display 's/struct timer_list timer;/& long more;/' 'sizeof.struct linedisp'
	refused_after line-display 's/void (\*update)/int (*update)/' 'a type'
}

# Each place where the source of a kernel that has the cores may be.
own_core_differs() {
	local source=$scratch/changed

	hide_host_source
	fake_kernel 6.12.1
	fake_source "$source" 6.12
	sed -i 's/void \*drvdata;/& void *more;/' "$source/drivers/auxdisplay/charlcd.h"
	check
	differs KSRC="$source"

	ln -sfn "$source" "$kernel/source"
	differs
	rm "$kernel/source"

	mkdir "$scratch/none"
	tar -cJf "$scratch/none/linux-source-6.12.tar.xz" -C "$scratch" changed
	differs
	# As Ubuntu numbers it
	mv "$scratch"/none/linux-source-6.12{,.0}.tar.xz
	differs
	mv "$scratch/none/linux-source-6.12.0.tar.xz" "$scratch/linux.tar.xz"
	rmdir "$scratch/none"
	check KSRC="$scratch/linux.tar.xz"
	grep -q '^pcflcd: not checking charlcd.*linux.tar.xz' "$log"

	# The source of another kernel says nothing of this one.
	sed -i 's/^PATCHLEVEL.*/PATCHLEVEL = 13/' "$source/Makefile"
	check KSRC="$source"
}

newer_kernel_warns() {
	hide_host_source
	fake_kernel 7.3.9
	check
	[ ! -s "$log" ]

	fake_kernel 10.0.1-amd64
	fake_source "$scratch/older" 6.12
	check KSRC="$scratch/older"
	grep -q '^pcflcd: warning: Linux 10.0 .*charlcd.*linux-source-10.0' "$log"
	grep -q '^pcflcd: warning: Linux 10.0 .*line-display' "$log"

	fake_source "$scratch/newer" 10.0
	check KSRC="$scratch/newer"
	[ ! -s "$log" ]
}

copy_tree "$tree"
# The checked kernel is a long build, which a run on another kernel must not start.
[ "${KERNEL:-checked}" != checked ] || run kernel_has_the_cores
run cores_from_a_source_tree
run cores_from_a_tarball
run cores_from_the_packages_copy
run no_source_leaves_them_out
run wrong_source
run no_headers
run old_kernel
run lacks_an_option
run borrowed_core_differs
run own_core_differs
run newer_kernel_warns
