#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints the udev rules, with the names of the drivers filled in.
here=$(dirname "$0")
sed "s/@DRIVERS@/$("$here/../../drivers/compat/families.sh" | paste -sd '|')/" \
	"$here/60-pcflcd.rules.in"
