#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs the modules, the overlays, the tool and the udev rule. All is built
# in a scratch folder, so that root leaves no file in the checkout.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/install/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=drivers/compat/advice.sh
. "$top/drivers/compat/advice.sh"

KDIR=$(realpath -ms "${KDIR:-/lib/modules/$(uname -r)/build}")
may_download=true
[ "${KSRC:-}" != none ] || KSRC='' may_download=false
KSRC=${KSRC:+$(realpath -ms "$KSRC")}
# The compiler of the tool. It may have flags, or start with a wrapper such as ccache.
compiler=${CC:-${CROSS_COMPILE:-}gcc}

# Those of make's variables that leave a front end out. They must not affect take_cores.
switches=()
for switch in CONFIG_PCFLCD_{CHARLCD,LINEDISP,FB}; do
	[[ ${!switch:-y} = [yn] ]] || refuse "$switch must be y or n"
	[ "${!switch:-}" != n ] || switches+=("$switch=n")
	unset "$switch"
done

# wants FRONT-END
wants() {
	[[ ${switches[*]} != *CONFIG_PCFLCD_$1=n* ]]
}

choose_dkms() {
	case ${DKMS:-} in
	yes | no) ;;
	'') command -v dkms >/dev/null && DKMS=yes || DKMS=no ;;
	*) refuse "DKMS must be yes or no, not $DKMS" ;;
	esac
	[ "$DKMS" = no ] || [ ! -e "$dkms_source" ] || [ -e "$dkms_source/$mark" ] ||
		refuse "$dkms_source is in the way: move it, or install with DKMS=no"
}

# Staging the source for DKMS needs no kernel.
needs_kernel() {
	[ -z "$DESTDIR" ] || [ "$DKMS" = no ]
}

check_tools() {
	local packages=() words=() program=${compiler%% *}

	if ! command -v "$program" >/dev/null; then
		packages+=("$program" libc6-dev) words+=("$program" "the C library's headers")
	elif ! echo '#include <stdio.h>' | sh -c "$compiler -E -" &>/dev/null; then
		packages+=(libc6-dev) words+=("the C library's headers")
	fi
	command -v dtc >/dev/null || packages+=(device-tree-compiler) words+=(dtc)
	[ -n "$DESTDIR" ] || command -v groupadd >/dev/null || packages+=(passwd) words+=(groupadd)
	if [ -z "$DESTDIR" ] && [ "$DKMS" = yes ]; then
		command -v dkms >/dev/null || packages+=(dkms) words+=(dkms)
	fi
	[ ${#packages[@]} = 0 ] ||
		refuse "$(to_install "${packages[*]}" "$(printf '%s, ' "${words[@]}" | sed 's/, $//')") first"
}

# Fills headers with KDIR's kernel, and with newer ones of its flavour: after an
# upgrade, the reboot that loads the overlay starts one of those.
find_kernels() {
	local folder other

	release=$(cut -s -d '"' -f 2 "$KDIR/include/generated/utsrelease.h")
	series=$(series_in <<<"$release")
	headers[$release]=$KDIR
	[ -z "$DESTDIR" ] || return 0
	[ -d "/lib/modules/$release" ] ||
		refuse "Linux $release, which $KDIR is for, is not installed here"
	for folder in /lib/modules/*/build/include; do
		other=${folder#/lib/modules/}
		other=${other%%/*}
		if [ -d "$folder" ] && [ "$other" != "$release" ] &&
			[ "$(flavour "$other")" = "$(flavour "$release")" ] &&
			in_order "$release" "$other"; then
			headers[$other]=${folder%/include}
		fi
	done
}

# kernel_has OPTION
kernel_has() {
	grep -qs "^CONFIG_$1=" "$KDIR/include/config/auto.conf"
}

# take_cores [KSRC]: copies both to $source, if there is a kernel source to take them from.
take_cores() {
	local compat=$source/drivers/compat

	"$compat/borrow-cores.sh" "$scratch/bare" "${1:-}" 2>&1 | sed '/building without/d' >&2 ||
		return
	[ -e "$compat/cores/charlcd.c" ] || return 0
	mkdir -p "$source/kernel-cores"
	cp "$compat"/cores/{charlcd,line-display}.[ch] "$compat/cores/series" "$source/kernel-cores"
}

# Without a source, a new installation would lose what the last one had.
reuse_cores() {
	local cores

	for cores in /usr/src/pcflcd-*/kernel-cores "$data/kernel-cores"; do
		[ ! -d "$cores" ] || cp -R "$cores" "$source"
	done
}

# Only for /dev/lcd. linedisp is not worth 150 MB to those who did not ask for it.
download_cores() {
	local tarball

	$may_download && has_apt && wants CHARLCD && ! kernel_has CHARLCD || return 0
	mkdir "$scratch/download"
	tarball=$("$top/tools/install/fetch-source.sh" "$series" "$scratch/download") &&
		take_cores "$tarball" ||
		echo "pcflcd: could not get the kernel's source. Offline? Installing the rest." >&2
	rm -r "$scratch/download"
}

# Leaves in $source all that building the modules takes.
gather_source() {
	mkdir "$source"
	cp -R "$top"/{Makefile,Kbuild,dkms.conf,drivers} "$source"
	sed -i "s/^switches=.*/switches=\"${switches[*]}\"/" "$source/dkms.conf"
	[ ! -d "$top/kernel-cores" ] || cp -R "$top/kernel-cores" "$source"

	# A kernel with no options lacks both cores.
	mkdir -p "$scratch"/bare/include/{config,generated}
	touch "$scratch"/bare/include/{config/auto.conf,generated/utsrelease.h}
	take_cores "$KSRC"
	[ -d "$source/kernel-cores" ] || take_cores "$(whole_tree "$KDIR")"
	if [ -z "$DESTDIR" ]; then
		[ -d "$source/kernel-cores" ] || reuse_cores
		[ -d "$source/kernel-cores" ] || download_cores
	fi
	make -s -C "$source" clean
	touch "$source/$mark"
}

# build KERNEL-RELEASE TARGET
build() {
	local build=$scratch/modules-$1 cores=

	cp -R "$source" "$build"
	[ ! -d "$build/kernel-cores" ] || cores=$build/kernel-cores
	make -s -C "$build" -j"$(nproc)" KDIR="${headers[$1]}" KSRC="$cores" "${switches[@]}" \
		"$2" 2>&1 | sed '/building without/d' >&2
}

# install_modules KERNEL-RELEASE
install_modules() {
	if [ "$DKMS" = yes ]; then
		echo "pcflcd: DKMS is building the modules for Linux $1"
		dkms install "pcflcd/$version" -k "$1" --kernelsourcedir "${headers[$1]}" >/dev/null
	else
		install -D -m 644 -t "$DESTDIR/lib/modules/$1/$module_folder" \
			"$scratch/modules-$1"/drivers/*/*.ko
		update_dependencies "$1"
	fi
}

make_tool() {
	make -s -C "$top/tools/pcflcd" O="$scratch" CC="$compiler" "$@"
}

install_files() {
	make_tool install DESTDIR="$DESTDIR" PREFIX="$PREFIX"
	install -m 644 "$scratch/rules" "$rules/60-pcflcd.rules"
	install "$top/tools/install/setup" "$data"
	if [ "$DKMS" = yes ]; then
		mkdir -p "${dkms_source%/*}"
		cp -R "$source" "$dkms_source"
	elif [ -d "$source/kernel-cores" ]; then
		cp -R "$source/kernel-cores" "$data"
	fi
}

# The last line says what is missing, if anything is.
report() {
	local lacking=''

	if [ -n "$DESTDIR" ]; then
		echo "pcflcd: installed under $DESTDIR"
	else
		echo "pcflcd: installed. To use displays without root, run" \
			"'sudo usermod -aG pcflcd ${SUDO_USER:-USER}' and log in again."
		[ "$DKMS" = yes ] ||
			echo "pcflcd: without the package dkms, each new kernel needs this again."
	fi

	[ ! -d "$source/kernel-cores" ] || return 0
	! wants CHARLCD || kernel_has CHARLCD || lacking=/dev/lcd
	! wants LINEDISP || kernel_has LINEDISP || lacking+="${lacking:+ and }linedisp"
	[ -z "$lacking" ] ||
		echo "pcflcd: for $lacking, $(source_advice "$series") and install again."
}

declare -A headers=()
# Staging for DKMS has no kernel of its own to name a source for.
series=$(uname -r | series_in)
in_order 6.12 "$series" || series=6.12
check_rights install
choose_dkms
# First, as no tool helps with a kernel that will not do.
! needs_kernel || "$top/drivers/compat/check-kernel.sh" "$KDIR"
check_tools
! needs_kernel || find_kernels

# /tmp may be in memory, which a kernel source would fill.
scratch=$(mktemp -d -p "${TMPDIR:-/var/tmp}")
trap 'rm -rf "$scratch"' EXIT
source=$scratch/source
gather_source
make_tool all overlays
"$top/tools/install/udev-rules.sh" >"$scratch/rules"
for kernel in "${!headers[@]}"; do
	if [ "$DKMS" = yes ]; then
		# DKMS would refuse in its log, and only once the old modules are gone.
		build "$kernel" check-kernel
	else
		echo "pcflcd: building the modules for Linux $kernel"
		build "$kernel" modules
	fi
done

remove_modules
remove_files
install_files
for kernel in "${!headers[@]}"; do
	install_modules "$kernel"
done
"$data/setup" add-group add-overlays ask-for-reboot tell-udev
report
