#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# host-tools.sh [PROGRAM...]: builds pcflcd, the demo's "prepare" and any further programs of
# tools/native/Makefile for this machine, with the overlays. Prints the folder of the programs.
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/common.sh"

need make gcc libc6-dev cpp device-tree-compiler
use_work host-tools
programs=(pcflcd prepare "$@")

# These programs run for milliseconds, so the quickest build is the best.
make -s -C "$top/tools/native" -j"$(nproc)" O="$work/bin" CFLAGS=-O0 \
	"${programs[@]/#/$work/bin/}" >&2
make -s -C "$top/dt-bindings" -j"$(nproc)" O="$work/share/pcflcd/overlays" >&2
echo "$work/bin"
