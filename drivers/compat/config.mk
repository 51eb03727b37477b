# SPDX-License-Identifier: GPL-2.0
# Out of tree there is no Kconfig run: this takes its place, and turns on all
# that the target kernel can carry.

compat := $(src)/drivers/compat

export CONFIG_PCFLCD := m
$(foreach family,$(shell $(compat)/families.sh | tr a-z A-Z),$(eval export CONFIG_$(family) := m))
export CONFIG_PCFLCD_CHARLCD := $(if $(CONFIG_CHARLCD)$(wildcard $(compat)/cores/charlcd.c),m)
export CONFIG_PCFLCD_LINEDISP := \
	$(if $(CONFIG_LINEDISP)$(wildcard $(compat)/cores/line-display.c),y)
export CONFIG_PCFLCD_LEDS := $(if $(CONFIG_LEDS_CLASS),y)
export CONFIG_PCFLCD_GPIO := $(if $(CONFIG_GPIOLIB),y)
export CONFIG_PCFLCD_FB := $(and $(CONFIG_FB_DEFERRED_IO),$(CONFIG_FB_SYSMEM_FOPS),y)

subdir-ccflags-y += $(if $(CONFIG_PCFLCD_CHARLCD),-DCONFIG_PCFLCD_CHARLCD_MODULE=1)
subdir-ccflags-y += $(foreach option,LINEDISP LEDS GPIO FB,\
	$(if $(CONFIG_PCFLCD_$(option)),-DCONFIG_PCFLCD_$(option)=1))

# What changed since 6.12. Stable kernels take backports, so ask the headers.
header_has = $(shell grep -Eqs '$(2)' $(srctree)/include/linux/$(1) && echo y)
subdir-ccflags-y += $(if $(call header_has,module.h,import_ns. __stringify),-DPCFLCD_NS_TOKENS)
subdir-ccflags-y += $(if $(call header_has,gpio/driver.h,void\s+.\*set\W),-DPCFLCD_GPIO_SET_VOID)
subdir-ccflags-y += $(if $(call header_has,sysfs.h,\*read.{2}struct file.*struct kobject \*. struct bin_attr),-DPCFLCD_BIN_ATTR_MUTABLE)

subdir-ccflags-y += -I$(compat)/include -include $(compat)/old-kernels.h

subdir-ccflags-y += -include $(compat)/version.h \
	-DPCFLCD_VERSION=$(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(src)/dkms.conf)
