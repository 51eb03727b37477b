# SPDX-License-Identifier: GPL-2.0
# Build the pcflcd command, here or in the folder that O= names. The command and
# the parts of the driver that it uses are compiled and linked in one step. This
# leaves no object files that a later build with another compiler could pick up.

CFLAGS ?= -O2 -g
O ?= .
PREFIX ?= /usr/local
DTC ?= dtc

ifeq ($(origin CC),default)
export CC = $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
# A plain "make install" takes the command as it was built, for whichever machine.
keep_build := $(if $(CROSS_COMPILE),,$(filter install,$(MAKECMDGOALS)))
endif

all: $(O)/pcflcd

# A command that stays in the source tree takes the overlays from there. Only they need dtc.
has_dtc := $(shell command -v $(firstword $(DTC)))
ifeq ($(origin O),file)
all: $(if $(has_dtc),overlays)
overlays := $(abspath ../../dt-bindings/overlays)
else
overlays := $(abspath $(O))/overlays
endif

top := ../..
stubs := $(O)/stubs
include ../native/native.mk

sources := $(sort $(wildcard *.c */*.c)) $(native_sources)

$(O)/pcflcd: $(sources) $(wildcard *.h */*.h) $(native_headers) Makefile $(top)/dkms.conf \
	     $(stubs)/done $(if $(keep_build),,$(stubs)/compiler)
	$(CC) -iquote . $(native_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

# This file changes with the compiler, so that a cross build never keeps the host's command.
$(stubs)/compiler: $(stubs)/done FORCE
	$(file >$@.new,$(CC))
	@cmp -s $@.new $@ || cp $@.new $@

overlays:
	$(MAKE) -C $(top)/dt-bindings O='$(overlays)'

prefix := $(DESTDIR)$(PREFIX)
# udev does not look under other prefixes.
rules := $(DESTDIR)$(if $(filter /usr,$(PREFIX)),/usr/lib,/etc)/udev/rules.d

install: $(O)/pcflcd $(if $(has_dtc),overlays)
	mkdir -p '$(prefix)/bin' '$(prefix)/share/man/man1' '$(prefix)/share/pcflcd/panels' '$(rules)'
	install $(O)/pcflcd '$(prefix)/bin'
	install -m 644 pcflcd.1 '$(prefix)/share/man/man1'
	install -D -m 644 pcflcd.bash '$(prefix)/share/bash-completion/completions/pcflcd'
	install -m 644 $(top)/dt-bindings/panels/*.dtsi '$(prefix)/share/pcflcd/panels'
	sed 's|@PREFIX@|$(PREFIX)|' 60-pcflcd-attach.rules.in >'$(rules)/60-pcflcd-attach.rules'
ifneq ($(has_dtc),)
	install -D -m 644 -t '$(prefix)/share/pcflcd/overlays' '$(overlays)'/*.dtbo
else
	@echo "pcflcd: installed without the overlays, such as pcflcd-meter: they need dtc" >&2
endif

clean:
	rm -rf $(O)/pcflcd $(stubs)

.PHONY: all overlays install clean FORCE
