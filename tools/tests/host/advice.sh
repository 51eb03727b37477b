#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What the build, the installer and the tests advise on systems that this is not.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
bin=$scratch/bin
copy_tree "$scratch/tree"
cd "$scratch/tree" || exit
sed -i "s|/usr/src/|$scratch/none/|g; s|/lib/modules/|$scratch/modules/|" Makefile drivers/compat/*.sh
sed -i "s|/etc/debian_version|$scratch/debian_version|" tools/guest/common.sh

# stand_in PROGRAM SCRIPT
stand_in() {
	rm -f "$bin/$1"
	printf '#!/bin/sh\n%s\n' "$2" >"$bin/$1"
	chmod +x "$bin/$1"
}

# system 'RELEASE MACHINE BITS' ['PACKAGE=VERSION...']: with no apt if there is no list.
system() {
	local machine bits program offer

	read -r release machine bits <<<"$1"
	rm -rf "$bin" "$scratch/modules"
	mkdir "$bin"
	for program in awk bash cat cut dirname grep head id ls make mkdir paste realpath rm sed sort tr; do
		ln -s "$(command -v $program)" "$bin"
	done
	stand_in uname "[ \$1 = -r ] && echo $release || echo $machine"
	stand_in getconf "echo $bits"
	[ $# = 2 ] || return 0

	for offer in $2; do
		printf 'Package: %s\nStatus: install ok installed\nVersion: %s\nArchitecture: all\n\n' \
			"${offer%=*}" "${offer#*=}"
	done >"$scratch/status"
	stand_in apt-get false
	stand_in apt-cache "PATH='$PATH' exec apt-cache -o Dir::State::status=$scratch/status \
		-o Dir::Cache=$scratch -o Dir::Etc::sourcelist=/dev/null -o Dir::Etc::sourceparts=/dev/null \"\$@\""
}

# Headers of a kernel without charlcd
add_headers() {
	local include=$scratch/modules/$release/build/include

	mkdir -p "$include"/{config,generated}
	echo "#define UTS_RELEASE \"$release\"" >"$include/generated/utsrelease.h"
	printf 'CONFIG_%s=y\n' MODULES I2C NLS BITREVERSE >"$include/config/auto.conf"
}

# says WORDS MAKE-ARGUMENT...: and no word of apt, if there is none.
says() {
	PATH=$bin make -s "${@:2}" 2>&1 | tee "$scratch/said"
	grep -qF -e "$1" "$scratch/said" && { [ -e "$bin/apt-get" ] || ! grep -qw apt "$scratch/said"; }
}

# without_headers WORDS SYSTEM...
without_headers() {
	system "${@:2}"
	says "$1" find-cores
}

# with_headers WORDS SYSTEM...
with_headers() {
	system "${@:2}"
	add_headers
	says "$1" find-cores
}

# too_old WORDS SYSTEM...
too_old() {
	without_headers "$@" && with_headers "$@" && grep -q 'is too old' "$scratch/said"
}

# lacks_tools WORDS SYSTEM...
lacks_tools() {
	system "${@:2}"
	says "$1" install DESTDIR="$scratch/stage" DKMS=yes
}

in_the_installer() {
	system '6.19.1 x86_64 64' "$(seq -f 'linux-source-6.%g=1' 12 18)"
	PATH=$bin bash -euo pipefail -c '. drivers/compat/advice.sh; source_advice 6.19' |
		grep "install linux-source-6.18'"
}

# refuses_host DEBIAN-VERSION ARCHITECTURE
refuses_host() {
	local target

	system '6.12.1 x86_64 64'
	rm -f "$scratch/debian_version"
	[ -z "$1" ] || echo "$1" >"$scratch/debian_version"
	[ -z "$2" ] || stand_in dpkg "echo $2"
	for target in demo test test-install lint; do
		says 'this needs Debian 12 or 13 on amd64 or arm64' $target &&
			[ "$(grep -vc '^make' "$scratch/said")" = 1 ] || return
	done
}

# With no driver, root's write would make a plain file and report success.
readme_ends_without_root() {
	# shellcheck disable=SC2016 # these are Markdown's
	sed -n '/^```sh/,/^```$/ { /^```$/q; p }' README.md | grep -E 'usermod|reboot|/dev/lcd' |
		tr '\n' ' ' | grep 'usermod -aG pcflcd.*reboot echo 23.5 > /dev/lcd $' &&
		! grep -rE '(tee|sudo sh)[^|]*/dev/lcd' README.md Documentation
}

run_case "the README joins the group, and no page has root write" readme_ends_without_root

pi='6.18.9+rpt-rpi-v8 aarch64'
pi_packages='linux-image-rpi-v8=1:6.18.12-1+rpt1 linux-source-6.12=6.12.9 linux-source-6.18=1:6.18.12'
debian='6.12.57+deb13-amd64 x86_64 64'

run_case "no headers: Debian 13" without_headers \
	"run 'sudo apt install linux-headers-6.12.57+deb13-amd64'" \
	"$debian" 'linux-headers-6.12.57+deb13-amd64=6.12.57-1 linux-image-amd64=6.12.63-1'
run_case "no headers: apt has dropped them" without_headers \
	"install linux-image-rpi-v8 linux-headers-rpi-v8' and reboot" "$pi 64" "$pi_packages"
run_case "no headers: rpi-update's kernel" without_headers 'apt does not offer' \
	'6.18.20-v8+ aarch64 64' "$pi_packages"
run_case "no headers: no apt" without_headers 'install those of Linux 6.17.1-arch1-1' \
	'6.17.1-arch1-1 x86_64 64'
run_case "no headers: 32 bits on a 64-bit kernel" without_headers '64-bit Raspberry Pi OS' \
	"$pi 32" "$pi_packages"
run_case "no headers: the same on an old one" without_headers '64-bit Raspberry Pi OS' \
	'6.6.51+rpt-rpi-v8 aarch64 32' "$pi_packages"
run_case "no headers: 32 bits throughout" without_headers 'linux-headers-6.18.9+rpt-rpi-v7' \
	'6.18.9+rpt-rpi-v7 armv7l 32' linux-headers-6.18.9+rpt-rpi-v7=1

run_case "too old: Debian 12" too_old "install linux-image-6.12-arm64 linux-headers-6.12-arm64'" \
	'6.1.0-37-arm64 aarch64 64' 'linux-image-arm64=6.1.140-1 linux-image-6.12-arm64=6.12.57-1~deb12u1'
run_case "too old: Debian 13 on the kernel of 12" too_old \
	"install linux-image-cloud-amd64 linux-headers-cloud-amd64'" \
	'6.1.0-37-cloud-amd64 x86_64 64' linux-image-cloud-amd64=6.12.57-1
for release in 6.6.74+rpt-rpi-v8 6.1.0-rpi7-rpi-v8; do
	run_case "too old: Raspberry Pi OS, $release" too_old \
		"install linux-image-rpi-v8 linux-headers-rpi-v8'" "$release aarch64 64" "$pi_packages"
done
run_case "too old: Ubuntu 24.04" too_old 'install linux-image-generic-hwe-24.04 linux-headers-g' \
	'6.8.0-85-generic x86_64 64' 'linux-image-generic=6.8.0-85.85 linux-image-generic-hwe-24.04=6.14.0-33'
run_case "too old: Ubuntu 24.04 on a Pi" too_old 'move to a newer release' \
	'6.8.0-1040-raspi aarch64 64' linux-image-raspi=6.8.0-1040.44
# To apt, a name that ends in "-" is one to remove.
run_case "too old: a kernel of one's own" too_old 'apt offers none' '6.6.31 x86_64 64' \
	linux-image-6.12-amd64=6.12.57-1
run_case "too old: no apt" too_old 'install a newer kernel' '6.6.58-0-rpi aarch64 64'

run_case "source: Raspberry Pi OS" with_headers "apt install linux-source-6.18'" "$pi 64" "$pi_packages"
run_case "source: none that is newer than the kernel" with_headers "install linux-source-6.12'" \
	"$debian" 'linux-source-6.1=1 linux-source-6.12=1 linux-source-7.3=1'
run_case "source: an earlier one will do" with_headers "install linux-source-6.12'" \
	'6.15.3 x86_64 64' 'linux-source-6.1=1 linux-source-6.12=1 linux-source-7.3=1'
run_case "source: Ubuntu" with_headers "install linux-source-7.0.0'" '7.0.0-14-generic x86_64 64' \
	linux-source-7.0.0=1
run_case "source: the installer's shell picks the same" in_the_installer
run_case "source: no apt" with_headers 'install the source of Linux 6.17 and name it with KSRC=' \
	'6.17.1-arch1-1 x86_64 64'

run_case "tools: apt" lacks_tools "run 'sudo apt install gcc libc6-dev device-tree-compiler' first" \
	"$debian" ''
run_case "tools: no apt" lacks_tools "install gcc, the C library's headers, dtc first" "$debian"

run_case "the guests refuse Ubuntu" refuses_host trixie/sid amd64
run_case "the guests refuse Debian 11" refuses_host 11.11 amd64
run_case "the guests refuse 32 bits" refuses_host 12.12 armhf
run_case "the guests refuse a system without dpkg" refuses_host '' ''
[ "$failed" = 0 ]
