# SPDX-License-Identifier: GPL-2.0
# O= names another folder for the program. It is compiled in one step, with the
# driver's core, so that no object of one compiler is ever linked by another.

CFLAGS ?= -O2 -g
O ?= .

all: $(O)/pcflcd

top := ../..
stubs := $(O)/stubs
include ../native/native.mk

sources := $(sort $(wildcard *.c map/*.c)) $(native_sources)

$(O)/pcflcd: $(sources) $(wildcard *.h map/*.h) $(native_headers) Makefile $(top)/dkms.conf \
	     $(stubs)/done
	$(CC) -iquote . $(native_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

clean:
	rm -rf $(O)/pcflcd $(stubs)

.PHONY: all clean
