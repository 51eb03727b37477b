#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [--native] [SUITE...]: runs the named suites, or all. See Documentation/testing.rst.
#
#   --native       only what needs no kernel; this installs nothing, and runs on any Linux
#   KERNEL=name    one kernel of tools/guest/kernel.sh instead of checked and arm64
#   CASE=pattern   only the end-to-end cases whose names match this shell pattern
#   SOAK=1         the long forms
set -euo pipefail
shopt -s inherit_errexit nullglob
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"
# shellcheck source=tools/guest/debian.sh
. "$top/tools/guest/debian.sh"
# shellcheck source=tools/guest/devicetree.sh
. "$top/tools/guest/devicetree.sh"
# shellcheck source=tools/tests/lib/report.sh
. "$top/tools/tests/lib/report.sh"
# shellcheck source=tools/tests/lib/stage.sh
. "$top/tools/tests/lib/stage.sh"

only_native=false
[ "${1:-}" != --native ] || { only_native=true && shift; }
$only_native || check_host
cd "$top"
tests=tools/tests
# A guest spends much of its time waiting, so three jobs keep two cores busy.
parallel_jobs=3
# For one end-to-end case or one KUnit suite, however many a guest runs.
time_limit=600
[ "${SOAK:-}" = 1 ] && time_limit=7200 || SOAK=
export SOAK

known_suites() {
	local file

	for file in kunit/*-kunit.c; do
		echo "kunit-$(basename "$file" -kunit.c)"
	done
	for file in "$tests"/{e2e,host,native}/*.sh; do
		[ "${file##*/}" = common.sh ] || basename "$file" .sh
	done | sort -u
}

default_suites() {
	local suite

	for suite in $(known_suites); do
		[ -z "$SOAK" ] && grep -qsx '# only: soak' "$tests/e2e/$suite.sh" || echo "$suite"
	done
}

# boot KERNEL COMMAND [OPTION...]
boot() {
	tools/guest/boot.sh -t "$time_limit" -f "$scratch/$1:/tests" "${@:3}" "$1" "$2"
}

# run_kunit KERNEL SUITE...
run_kunit() {
	boot "$1" "SOAK=$SOAK sh /tests/lib/kunit.sh ${*:2}"
}

# run_e2e KERNEL SUITE...
run_e2e() {
	local kernel=$1 suite system options=() checked=

	shift
	! is_checked "$kernel" || checked=1
	! uses_library "$1" || options=(-o "$tests/lib/benches.dtso" -o "$scratch/$kernel/panels.dtso")
	for suite; do
		mapfile -t -O ${#options[@]} options < <(directive boot "$suite" | xargs -rn 1 printf '%s\n')
		read -ra system <<<"$(directive system "$suite")"
		[ ${#system[@]} = 0 ] || options+=(-f "$(debian_system "$kernel" "${system[@]}"):/debian")
		[ ! -e "$tests/e2e/$suite.dtso" ] || options+=(-o "$tests/e2e/$suite.dtso")
	done
	boot "$kernel" "
		export SOAK=$SOAK CHECKED=$checked CASE=$(printf %q "${CASE:-}") PATH=\$PATH:/tests/bin
		cd /tests/e2e
		for suite in $*; do
			echo @@ begin \$suite
			sh ./\$suite.sh
			echo @@ end \$?
		done" "${options[@]}"
}

# run_host host SUITE
run_host() {
	local status=0

	echo "@@ begin $2"
	"$tests/host/$2.sh" || status=$?
	echo "@@ end $status"
}

# run_native native SUITE
run_native() {
	local status=0 folder=$tests/native

	[ -e "$folder/$2.sh" ] || folder=$tests/e2e
	echo "@@ begin $2"
	(cd "$folder" && NATIVE=$top/build/native sanitized bash "./$2.sh") || status=$?
	echo "@@ end $status"
}

# Adds the suites that need no kernel to the queue.
plan_native() {
	local suite

	for suite in "${suites[@]}"; do
		if [ -e "$tests/native/$suite.sh" ] ||
			grep -qsx '# native: yes' "$tests/e2e/$suite.sh"; then
			queue+=("native native $suite")
		fi
	done
	[ ${#queue[@]} != 0 ] || return 0

	$only_native || need make gcc libc6-dev device-tree-compiler bsdutils libxml2-utils
	if ! command -v dtc >/dev/null || ! command -v "${CC:-cc}" >/dev/null; then
		die "this needs a C compiler and dtc. On Debian: apt install gcc device-tree-compiler"
	fi
	# Only the compilers of Debian are known to have no warning.
	make -s -C tools/native -j"$(nproc)" CPPFLAGS="$($only_native || echo -Werror)"
	make -s -C dt-bindings -j"$(nproc)"
}

# Adds the guests for one kernel to the queue.
plan_guests() {
	local kernel=$1 suite shared=() kunit=() alone=() unlike=checked

	! is_checked "$kernel" || unlike=stock
	for suite in "${suites[@]}"; do
		if [[ $suite = kunit-* ]]; then
			! is_checked "$kernel" || kunit+=("$suite")
		elif [ ! -e "$tests/e2e/$suite.sh" ]; then
			continue
		elif [ "$(directive kernel "$suite")" = "$unlike" ]; then
			continue
		elif [ -z "${KERNEL:-}$SOAK" ] && [ "$(directive prefers "$suite")" = "$unlike" ]; then
			continue
		elif uses_library "$suite" && [ -z "$(directive boot "$suite")" ]; then
			shared+=("$suite")
		else
			alone+=("$suite")
		fi
	done
	[ -n "${shared[*]}${kunit[*]}${alone[*]}" ] || return 0

	tools/guest/build.sh "$kernel" >/dev/null
	stage "$kernel" "$scratch/$kernel" "${shared[@]}" "${alone[@]}"
	[ ${#shared[@]} = 0 ] || queue+=("e2e $kernel ${shared[*]}")
	[ ${#kunit[@]} = 0 ] || queue+=("kunit $kernel ${kunit[*]}")
	for suite in "${alone[@]}"; do
		queue+=("e2e $kernel $suite")
	done
}

# run_job KIND PLACE SUITE...
run_job() {
	# Background jobs would ignore Ctrl-C.
	trap - INT
	{ "run_$1" "${@:2}" 2>&1 </dev/null && echo '@@ sound'; } | report "${@:2}" |
		tee -a "$scratch/results"
}

run_queue() {
	local job words running=0

	for job in "${queue[@]}"; do
		((running++ < parallel_jobs)) || wait -n || true
		read -ra words <<<"$job"
		run_job "${words[@]}" &
	done
	wait
	jobs_run=$((jobs_run + running)) queue=()
}

mapfile -t known < <(known_suites)
suites=("$@")
[ $# != 0 ] || mapfile -t suites < <(default_suites)
for suite in "${suites[@]}"; do
	[[ " ${known[*]} " = *" $suite "* ]] || die "no suite is called $suite. There are: ${known[*]}"
done
[ "${KERNEL:-}" != amd64 ] || die "the suites need a device tree, and amd64 has none"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
touch "$scratch/results"

queue=() jobs_run=0
plan_native
run_queue

if ! $only_native; then
	for kernel in ${KERNEL:-checked arm64}; do
		plan_guests "$kernel"
	done
	for suite in "${suites[@]}"; do
		[ ! -e "$tests/host/$suite.sh" ] || queue+=("host host $suite")
	done
	run_queue
fi
[ $jobs_run != 0 ] || die "${suites[*]}: no case for ${KERNEL:+the kernel }${KERNEL:-make check}"

summarise "$scratch/results"
