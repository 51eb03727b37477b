# SPDX-License-Identifier: GPL-2.0
# O= names another folder for the program. It is compiled in one step, so that
# no object of one compiler is ever linked by another.

CFLAGS ?= -O2 -g
O ?= .

sources := $(sort $(wildcard *.c map/*.c))
required := -std=gnu11 -Wall -Wextra -iquote . -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64
required += -DPCFLCD_VERSION='$(shell sed -n s/^PACKAGE_VERSION=//p ../../dkms.conf)'

$(O)/pcflcd: $(sources) $(wildcard *.h map/*.h) Makefile ../../dkms.conf
	$(CC) $(required) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

clean:
	rm -f $(O)/pcflcd

.PHONY: clean
