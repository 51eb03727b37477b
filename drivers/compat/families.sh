#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints the module of each chip family. The drivers' Makefile is the one list of them.
sed -n '/CONFIG_PCFLCD/d; s/^obj-.*+= \(.*\)\.o$/\1/p' "$(dirname "$0")/../auxdisplay/Makefile"
