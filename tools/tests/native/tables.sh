#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The drivers, the simulator and the tests agree on which chips there are.
exec "${NATIVE:?}/tables"
