# SPDX-License-Identifier: GPL-2.0

include $(src)/drivers/compat/config.mk

obj-m += $(patsubst $(src)/%/Kbuild,%/,$(wildcard $(src)/drivers/*/Kbuild))
obj-m += $(patsubst $(src)/%/Makefile,%/,$(wildcard $(src)/drivers/*/Makefile))

ifeq ($(PCFLCD_TESTS)$(CONFIG_KUNIT),yy)
obj-m += kunit/ $(if $(wildcard $(src)/tools/tests/modules/Kbuild),tools/tests/modules/)
endif
