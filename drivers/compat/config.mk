# SPDX-License-Identifier: GPL-2.0
# Out of tree there is no Kconfig run: this takes its place, and turns on all
# that the target kernel can carry.

compat := $(src)/drivers/compat

export CONFIG_PCFLCD := m
$(foreach family,$(shell $(compat)/families.sh | tr a-z A-Z),$(eval export CONFIG_$(family) := m))

can_build_CHARLCD := $(CONFIG_CHARLCD)$(wildcard $(compat)/cores/charlcd.c)
can_build_LINEDISP := $(CONFIG_LINEDISP)$(wildcard $(compat)/cores/line-display.c)
can_build_LEDS := $(CONFIG_LEDS_CLASS)
can_build_GPIO := $(CONFIG_GPIOLIB)
can_build_FB := $(and $(CONFIG_FB_DEFERRED_IO),$(CONFIG_FB_SYSMEM_FOPS))

# front_end NAME: it is on if it can be built, unless make was given CONFIG_PCFLCD_NAME=n.
define front_end
ifneq ($(filter-out n $(if $(can_build_$(1)),y),$(CONFIG_PCFLCD_$(1))),)
$$(error CONFIG_PCFLCD_$(1) must be $(if $(can_build_$(1)),y or n,n for this kernel))
endif
export CONFIG_PCFLCD_$(1) := $(or $(CONFIG_PCFLCD_$(1)),$(if $(can_build_$(1)),y))
subdir-ccflags-y += $$(if $$(filter y,$$(CONFIG_PCFLCD_$(1))),-DCONFIG_PCFLCD_$(1)=1)
endef
$(foreach name,CHARLCD LINEDISP LEDS GPIO FB,$(eval $(call front_end,$(name))))

# What changed since 6.12. Stable kernels take backports, so ask the headers.
header_has = $(shell grep -Eqs '$(2)' $(srctree)/include/linux/$(1) && echo y)
subdir-ccflags-y += $(if $(call header_has,module.h,import_ns. __stringify),-DPCFLCD_NS_TOKENS)
subdir-ccflags-y += $(if $(call header_has,gpio/driver.h,void\s+.\*set\W),-DPCFLCD_GPIO_SET_VOID)
subdir-ccflags-y += $(if $(call header_has,sysfs.h,\*read.{2}struct file.*struct kobject \*. struct bin_attr),-DPCFLCD_BIN_ATTR_MUTABLE)

subdir-ccflags-y += -I$(compat)/include -include $(compat)/old-kernels.h

subdir-ccflags-y += -include $(compat)/version.h \
	-DPCFLCD_VERSION=$(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(src)/dkms.conf)
