# SPDX-License-Identifier: GPL-2.0

# For charlcd.h and line-display.h
ccflags-y			+= -I$(src)

obj-$(CONFIG_PCFLCD)		+= pcflcd.o
pcflcd-y			:= pcflcd/core.o pcflcd/power.o pcflcd/wire/detect.o
pcflcd-y			+= pcflcd/glass/property.o pcflcd/glass/cascade.o
pcflcd-y			+= pcflcd/glass/glass.o pcflcd/glass/digits.o pcflcd/glass/matrix.o
pcflcd-y			+= pcflcd/screen/text.o pcflcd/screen/paint.o pcflcd/screen/font.o
pcflcd-y			+= pcflcd/screen/compose.o pcflcd/flush.o
pcflcd-y			+= pcflcd/wire/plan.o pcflcd/wire/route.o pcflcd/wire/route-init.o pcflcd/wire/bus.o
pcflcd-y			+= pcflcd/frontend/sysfs.o pcflcd/frontend/sysfs-content.o
pcflcd-$(CONFIG_PCFLCD_CHARLCD:m=y) += pcflcd/frontend/terminal.o
pcflcd-$(CONFIG_PCFLCD_LINEDISP) += pcflcd/frontend/linedisp.o
pcflcd-$(CONFIG_PCFLCD_LEDS)	+= pcflcd/frontend/leds.o
pcflcd-$(CONFIG_PCFLCD_GPIO)	+= pcflcd/frontend/gpio.o
pcflcd-$(CONFIG_PCFLCD_FB)	+= pcflcd/frontend/fb.o pcflcd/frontend/fb-draw.o

obj-$(CONFIG_PCFLCD_CHARLCD)	+= pcflcd-charlcd.o
pcflcd-charlcd-y		:= pcflcd/frontend/charlcd.o

obj-$(CONFIG_PCF8576)		+= pcf8576.o

obj-$(CONFIG_PCF8577C)		+= pcf8577c.o

obj-$(CONFIG_PCF8578)		+= pcf8578.o
