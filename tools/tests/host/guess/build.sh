# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Needs common.sh.

# build_trials PROGRAM FLAG...: only the pure parts of the tool are linked.
build_trials() {
	local tool=${top:?}/tools/pcflcd

	need gcc libc6-dev
	gcc -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -iquote "$tool" "${@:2}" -o "$1" \
		"$top"/tools/tests/host/guess/{trials,play,wiring,invent}.c "$tool"/{util,utf8}.c \
		"$tool"/map/{answer,icon-name,survey,pattern,proof,guess,history}.c
}
