# SPDX-License-Identifier: GPL-2.0
# The driver's core as ordinary C. Set top and stubs first; stubs is a folder to create.

driver := $(top)/drivers/auxdisplay
attach := $(top)/drivers/attach
native := $(top)/tools/native

native_sources := $(sort $(wildcard $(native)/*.c $(driver)/*.c $(attach)/blob.c \
	$(attach)/properties.c $(addprefix $(driver)/pcflcd/,glass/*.c text/*.c screen/*.c)))
# Only a kernel can map pages, and kbuild leaves *.mod.c behind.
native_sources := $(filter-out %/depth.c %.mod.c,$(native_sources))
native_headers := $(wildcard $(native)/*.h $(attach)/*.h $(driver)/pcflcd/*.h $(driver)/pcflcd/*/*.h)

# The dialect and the warnings are the kernel's. A header of the system, such as
# linux/i2c.h, is found before the stub of the same name.
native_flags := -std=gnu11 -funsigned-char -fno-strict-aliasing -fno-strict-overflow \
	-Wall -Wextra -Wno-missing-field-initializers -Wno-pointer-sign -Wno-sign-compare \
	-Wno-unused-parameter -iquote $(native) -iquote $(driver) -iquote $(top)/drivers \
	-idirafter $(stubs) -include $(native)/kernel.h -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-DPCFLCD_VERSION='$(shell sed -n s/^PACKAGE_VERSION=//p $(top)/dkms.conf)'

# The C library's headers lack this one before Linux 5.16, but those of the kernel have it.
KDIR ?= /lib/modules/$(shell uname -r)/build
map14 := $(wildcard $(KDIR)/source/include/uapi/linux/map_to_14segment.h \
	$(KDIR)/include/uapi/linux/map_to_14segment.h)

# An empty file for each kernel header that the drivers name: kernel.h stands in for them all.
$(stubs)/done: $(native_sources) $(native_headers) $(wildcard $(top)/drivers/sim/*/*.c)
	@mkdir -p $(@D)/linux
	@find $(driver) $(attach) $(top)/drivers/sim -name '*.[ch]' | \
		xargs sed -n 's|^#include <\(linux/[a-z0-9_]*\.h\)>|$(@D)/\1|p' | xargs touch $@
	@$(if $(map14),cp $(firstword $(map14)) $(@D)/linux)
