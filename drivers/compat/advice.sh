# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What a user has to install, in the words of the system that this runs on.

# in_order VERSION...
in_order() {
	printf '%s\n' "$@" | sort -VC
}

has_apt() {
	command -v apt-get >/dev/null
}

# to_install DEBIAN-PACKAGES WORDS-FOR-OTHER-SYSTEMS
to_install() {
	if has_apt; then
		echo "run 'sudo apt install $1'"
	else
		echo "install $2"
	fi
}

# Prints the version that apt would install, if any, without its epoch. apt takes
# a name that it does not know for a pattern.
offered() {
	apt-cache --no-all-versions show "$1" 2>/dev/null | awk -v name="$1" '
		$1 == "Package:" { same = $2 == name }
		$1 == "Version:" && same { sub(/^[0-9]+:/, "", $2); print $2 }'
}

# Prints the first two numbers of the version in its input, such as 6.12.
series_in() {
	grep -Eo '[0-9]+\.[0-9]+' | head -n 1
}

# Prints rpi-v8 for 6.12.47+rpt-rpi-v8 or 6.1.0-rpi7-rpi-v8, and amd64 for 6.1.0-3-amd64.
flavour() {
	echo "$1" | sed -E 's/^[^-]*(-(rpi)?[0-9]+)*-?//'
}

# whole_tree KDIR: prints the source of that kernel if it is there too, and not only its headers.
whole_tree() {
	for tree in "$1/source" "$1"; do
		[ ! -f "$tree/drivers/auxdisplay/charlcd.c" ] || { echo "$tree" && return; }
	done
}

# source_packages SERIES: prints those from 6.12 to that series, the newest first.
# Ubuntu's names end in .0.
source_packages() {
	apt-cache pkgnames linux-source- 2>/dev/null | grep -Ex 'linux-source-[0-9.]+' | sort -rV |
		while read -r package; do
			! in_order 6.12 "$(echo "$package" | series_in)" "$1" || echo "$package"
		done
}

# source_advice SERIES [PATTERN]: the cores of an earlier series will do, if it matches.
source_advice() {
	package=$(source_packages "$1" | grep -e "${2:-}" | sed -n 1p) || true
	to_install "${package:-linux-source-$1}" "the source of Linux $1 and name it with KSRC="
}

# kernel_packages RELEASE: prints those that keep a kernel of its kind at 6.12 or later.
kernel_packages() {
	set -- "$(flavour "$1")"
	for name in "$1" "6.12-$1" "$1-hwe-24.04"; do
		if in_order 6.12 "$(offered "linux-image-$name")"; then
			echo "linux-image-$name linux-headers-$name"
			return
		fi
	done
	return 1
}

# newer_kernel_advice RELEASE
newer_kernel_advice() {
	if ! has_apt; then
		echo "install a newer kernel with its headers, and reboot"
	elif packages=$(kernel_packages "$1"); then
		echo "run 'sudo apt install $packages' and reboot"
	else
		echo "apt offers none for this machine. If 'sudo apt update' does not change" \
			"that, move to a newer release of the system"
	fi
}

# headers_advice RELEASE: a distribution drops the headers of its earlier kernels.
headers_advice() {
	if ! has_apt || [ -n "$(offered "linux-headers-$1")" ]; then
		to_install "linux-headers-$1" "those of Linux $1"
	elif packages=$(kernel_packages "$1"); then
		echo "run 'sudo apt install $packages' and reboot"
	else
		echo "apt does not offer linux-headers-$1. Run 'sudo apt update' and try" \
			"again, or name them with KDIR="
	fi
}
