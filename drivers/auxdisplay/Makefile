# SPDX-License-Identifier: GPL-2.0

# The front ends include charlcd.h and line-display.h from this directory.
ccflags-y			+= -I$(src)

obj-$(CONFIG_BU9796)		+= bu9796.o
obj-$(CONFIG_HT16C21)		+= ht16c21.o
obj-$(CONFIG_PCF8551)		+= pcf8551.o
obj-$(CONFIG_PCF8576)		+= pcf8576.o
obj-$(CONFIG_PCF8577C)		+= pcf8577c.o
obj-$(CONFIG_PCF8578)		+= pcf8578.o

obj-$(CONFIG_PCFLCD)		+= pcflcd.o
pcflcd-y			:= $(addprefix pcflcd/, core.o flush.o power.o)
pcflcd-y			+= $(addprefix pcflcd/frontend/, sysfs.o sysfs-content.o sysfs-lines.o)
pcflcd-y			+= $(addprefix pcflcd/screen/, screen.o content.o compose.o)
pcflcd-y			+= $(addprefix pcflcd/screen/, paint.o pixels.o)
pcflcd-y			+= $(addprefix pcflcd/text/, text.o layout.o row.o segments.o font.o simplify.o)
pcflcd-y			+= $(addprefix pcflcd/glass/, cascade.o glass.o parser.o property.o)
pcflcd-y			+= $(addprefix pcflcd/glass/, digits.o marks.o icons.o units.o matrix.o)
pcflcd-y			+= $(addprefix pcflcd/wire/, wire.o detect.o plan.o start-bank.o link.o bus.o)
pcflcd-$(CONFIG_PCFLCD_CHARLCD)	+= pcflcd/frontend/terminal.o
pcflcd-$(CONFIG_PCFLCD_LINEDISP) += $(addprefix pcflcd/frontend/, linedisp.o linedisp-faults.o)
pcflcd-$(CONFIG_PCFLCD_LEDS)	+= pcflcd/frontend/leds.o
pcflcd-$(CONFIG_PCFLCD_GPIO)	+= pcflcd/frontend/gpio.o
pcflcd-$(CONFIG_PCFLCD_FB)	+= $(addprefix pcflcd/frontend/, fb.o fb-draw.o fb-mode.o fb-users.o)
pcflcd-$(CONFIG_PCFLCD_FB)	+= pcflcd/screen/depth.o

# A separate module, so that an open /dev/lcd can outlive every display.
ifeq ($(CONFIG_PCFLCD_CHARLCD),y)
obj-$(CONFIG_PCFLCD)		+= pcflcd-charlcd.o
endif
pcflcd-charlcd-y		:= $(addprefix pcflcd/frontend/, charlcd.o charlcd-faults.o)
