# SPDX-License-Identifier: GPL-2.0
# The commands that people type. Kbuild has the kernel's side.

KDIR ?= /lib/modules/$(shell uname -r)/build

# The scripts take these from the environment, so that any text survives.
override TEXT := $(value TEXT)
override PANEL := $(value PANEL)
export TEXT PANEL KERNEL

all: modules tool

modules: find-cores
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

# As much of that as can refuse a kernel.
check-kernel: find-cores
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' drivers/compat/

# KSRC=none only tells "make install" not to download a source.
kernel_source = $(if $(filter-out none,$(KSRC)),$(KSRC))

find-cores:
	@drivers/compat/check-kernel.sh '$(KDIR)'
	@drivers/compat/borrow-cores.sh '$(KDIR)' '$(kernel_source)'
	@drivers/compat/find-headers.sh '$(KDIR)' '$(kernel_source)'

tool:
	$(MAKE) -C tools/pcflcd KDIR='$(abspath $(KDIR))' $(if $(CROSS_COMPILE),CC=$(CROSS_COMPILE)gcc)

demo:
	@tools/demo/demo.sh

check:
	@tools/tests/run.sh --native $(SUITE)

test:
	@tools/tests/run.sh $(SUITE)

test-newest:
	@KERNEL=newest tools/tests/run.sh $(SUITE)

test-install:
	@tools/tests/install.sh

soak:
	@SOAK=1 tools/tests/run.sh $(SUITE)

bench:
	@tools/bench/run.sh

lint:
	@tools/lint.sh

clean:
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '*.d' -o -name '*.dtbo' \
		-o -name '*.facts' -o -name Module.symvers -o -name modules.order \) -exec rm -f {} +
	rm -rf build drivers/compat/cores tools/pcflcd/pcflcd tools/pcflcd/stubs

-include tools/install/install.mk

.PHONY: all modules check-kernel find-cores tool demo check test test-newest test-install soak \
	bench lint clean
