# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # common.sh sets top and cache
# Debian packages of any architecture, through an apt state of our own that
# leaves the host's set-up alone. Needs common.sh.

# The guests' programs are of one release, so that the tests do not depend on the host's.
# shellcheck disable=SC2034 # for the callers
guest_suite=bookworm

# Prints the mirror that the host uses for Debian proper.
debian_mirror() {
	local mirror

	# shellcheck disable=SC2016 # apt expands these
	mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' \
		'Identifier: Packages' | head -n 1)
	[ -n "$mirror" ] || die "apt knows no Debian mirror: run 'sudo apt-get update'"
	echo "$mirror"
}

# use_apt ARCH [SUITE]: selects the host's own sources, or SUITE at its mirror.
use_apt() {
	local state=$cache/apt/$1${2:+-$2} mirror

	mkdir -p "$state/lists/partial" "$state/archives/partial"
	touch "$state/status"
	apt_options=(-o "APT::Architecture=$1" -o "APT::Architectures::=$1"
		-o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)"
		-o Acquire::Languages=none -o Acquire::Retries=3)
	if [ -n "${2:-}" ]; then
		mirror=$(debian_mirror)
		echo "deb $mirror $2 main" >"$state/sources.list"
		apt_options+=(-o "Dir::Etc::sourcelist=$state/sources.list"
			-o Dir::Etc::sourceparts=/dev/null)
	fi

	(
		lock_cache "apt/${state##*/}"
		# Old lists name packages that the mirror has dropped.
		[ -z "$(find "$state/updated" -mmin -360 2>/dev/null)" ] || exit 0
		say "Reading Debian's package lists for $1${2:+, $2}"
		if quietly apt-get "${apt_options[@]}" update; then
			touch "$state/updated"
		fi
	)
}

# Prints the package with the highest version in its name that matches $1.
newest_package() {
	apt-cache "${apt_options[@]}" pkgnames | grep -Ex "$1" | sort -V | tail -n 1 | grep . ||
		die "Debian has no package like $1"
}

# newest_stock SERIES ARCH FLAVOUR HOST-ARCH: prints the newest release that has
# all its packages, and its image's package. Debian publishes each architecture
# when it is built. It signs the image for Secure Boot later, and may drop the
# older headers before then; a guest boots the unsigned image just as well.
newest_stock() (
	use_apt "$4"
	kbuilds=$(apt-cache "${apt_options[@]}" pkgnames "linux-kbuild-$1.")
	use_apt "$2"
	offered=$(apt-cache "${apt_options[@]}" pkgnames linux-)

	while read -r abi; do
		for package in "linux-headers-$abi-"{"$3",common}; do
			grep -qxF "$package" <<<"$offered" || continue 2
		done
		for package in "linux-image-$abi-$3"{,-unsigned}; do
			grep -qxF "$package" <<<"$offered" || continue
			echo "$abi $package"
			return
		done
	done < <(grep -Eo '[0-9.]+\+deb[0-9]+$' <<<"$kbuilds" | sort -rV)
	die "Debian has no $1 kernel for $2 with both image and headers"
)

# unpack DIR PACKAGE...
unpack() {
	local dir=$1 downloads deb

	shift
	say "Fetching $*"
	mkdir -p "$dir"
	downloads=$(mktemp -d)
	(cd "$downloads" && quietly apt-get "${apt_options[@]}" download "$@")
	for deb in "$downloads"/*.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -rf "$downloads"
}

# with_dependencies PACKAGE...: prints them, and all that they depend on.
with_dependencies() {
	apt-get "${apt_options[@]}" --simulate --no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 }'
}

# unpacked ARCH SUITE PACKAGE...: prints a cached folder with those packages in it.
unpacked() {
	local entry

	entry=packages-$1-$(sha256sum <<<"$*" | cut -c 1-8)
	lock_cache "$entry"
	if [ ! -e "$cache/$entry/.complete" ]; then
		use_apt "$1" "$2"
		unpack "$cache/$entry" "${@:3}"
		rm -rf "${cache:?}/$entry"/usr/{share/{doc,locale,man},lib/*/gconv}
		touch "$cache/$entry/.complete"
	fi
	echo "$cache/$entry"
}
