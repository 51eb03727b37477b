# SPDX-License-Identifier: GPL-2.0
# Build the pcflcd command, here or in the folder that O= names. The command and
# the parts of the driver that it uses are compiled and linked in one step. This
# leaves no object files that a later build with another compiler could pick up.

CFLAGS ?= -O2 -g
O ?= .

all: $(O)/pcflcd

# A command that stays in the source tree takes the overlays from there. Only they need dtc.
ifeq ($(origin O),file)
all: $(if $(shell command -v dtc),overlays)
endif

top := ../..
stubs := $(O)/stubs
include ../native/native.mk

sources := $(sort $(wildcard *.c */*.c)) $(native_sources)

$(O)/pcflcd: $(sources) $(wildcard *.h */*.h) $(native_headers) Makefile $(top)/dkms.conf \
	     $(stubs)/done
	$(CC) -iquote . $(native_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

overlays:
	$(MAKE) -C $(top)/dt-bindings

clean:
	rm -rf $(O)/pcflcd $(stubs)

.PHONY: all overlays clean
