# SPDX-License-Identifier: GPL-2.0
# The commands that people type. Kbuild has the kernel's side.

# Yocto names the kernel's source with KERNEL_SRC, and the folder where it was built with O.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
built = $(or $(if $(filter command,$(origin O)),$(O)),$(KBUILD_OUTPUT),$(KDIR))
kbuild = -C '$(KDIR)' M='$(CURDIR)' PCFLCD_CORES_FOUND=y

# The scripts take these from the environment, so that any text survives.
override TEXT := $(value TEXT)
override PANEL := $(value PANEL)
export TEXT PANEL KERNEL

# With KERNEL_SRC comes the kernel's compiler, which may have no C library for the tool.
all: modules $(if $(KERNEL_SRC),,tool)

modules: find-cores
	$(MAKE) $(kbuild) modules

modules_install:
	$(MAKE) $(kbuild) modules_install

# As much of "modules" as can refuse a kernel.
check-kernel: find-cores
	$(MAKE) $(kbuild) drivers/compat/

find-cores:
	@drivers/compat/find-cores.sh '$(built)' '$(KSRC)'

tool:
	$(MAKE) -C tools/pcflcd KDIR='$(abspath $(KDIR))'

define help
Building:
  all              modules and tool; only modules if KERNEL_SRC is set
  modules          the kernel modules
  tool             the command, as tools/pcflcd/pcflcd
  check-kernel     only say whether the kernel will do
  clean            remove all that was built
Installing:
  install          everything, on this system or under DESTDIR
  uninstall        undo install
  deb              a Debian package
  modules_install  only the modules, by the kernel's own rules
                   For only the command: make -C tools/pcflcd install
Trying and testing:
  demo             show TEXT= on the simulated PANEL=, in QEMU
  check            the tests that need no kernel; SUITE= and CASE= choose some
  test             all tests, in QEMU; KERNEL= chooses one kernel
  soak             the same, with far more random cases
  test-newest      the same, on the newest kernel
  test-install     install, upgrade and uninstall in a clean Debian
  bench            bytes on the wire, CPU time and memory
  lint             checkpatch, shellcheck, sparse and Sphinx
Variables:
  KDIR or KERNEL_SRC  the kernel's headers or tree; by default the running kernel's
  KSRC                a kernel source, if the kernel lacks charlcd or line-display
  ARCH, CROSS_COMPILE, CC, O, INSTALL_MOD_PATH   as for the kernel
  PREFIX, DESTDIR, DKMS=no                       for install
  CONFIG_PCFLCD_CHARLCD=n, CONFIG_PCFLCD_LINEDISP=n, CONFIG_PCFLCD_FB=n
                      leave out /dev/lcd, linedisp or /dev/fbN
See Documentation/installing.rst and Documentation/embedded.rst.
endef

help:
	@:$(info $(help))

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

.PHONY: all modules modules_install check-kernel find-cores tool help demo check test test-newest \
	test-install soak bench lint clean
