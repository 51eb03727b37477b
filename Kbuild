# SPDX-License-Identifier: GPL-2.0

# Buildroot calls kbuild without our Makefile. "make clean" and modpost read this file too.
ifeq ($(PCFLCD_CORES_FOUND)$(notdir $(firstword $(MAKEFILE_LIST))),Makefile.build)
ifneq ($(shell $(src)/drivers/compat/find-cores.sh '$(abspath $(objtree))' '$(KSRC)' && echo ok),ok)
$(error pcflcd cannot be built for this kernel)
endif
endif

include $(src)/drivers/compat/config.mk

obj-m += $(patsubst $(src)/%/Kbuild,%/,$(wildcard $(src)/drivers/*/Kbuild))
obj-m += $(patsubst $(src)/%/Makefile,%/,$(wildcard $(src)/drivers/*/Makefile))

ifeq ($(PCFLCD_TESTS)$(CONFIG_KUNIT),yy)
obj-m += kunit/ $(if $(wildcard $(src)/tools/tests/modules/Kbuild),tools/tests/modules/)
endif
