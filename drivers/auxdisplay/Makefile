# SPDX-License-Identifier: GPL-2.0

# For charlcd.h and line-display.h
ccflags-y			+= -I$(src)

obj-$(CONFIG_PCFLCD)		+= pcflcd.o
pcflcd-y			:= $(addprefix pcflcd/, core.o flush.o power.o)
pcflcd-y			+= $(addprefix pcflcd/glass/, cascade.o digits.o glass.o icons.o)
pcflcd-y			+= $(addprefix pcflcd/glass/, matrix.o parser.o property.o)
pcflcd-y			+= $(addprefix pcflcd/screen/, compose.o font.o paint.o text.o)
pcflcd-y			+= $(addprefix pcflcd/wire/, bus.o detect.o link.o plan.o roll.o wire.o)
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
