# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_PCFLCD)		+= pcflcd.o
pcflcd-y			:= pcflcd-core.o pcflcd-power.o pcflcd-detect.o
pcflcd-y			+= pcflcd-property.o pcflcd-cascade.o
pcflcd-y			+= pcflcd-glass.o pcflcd-glass-digits.o pcflcd-glass-matrix.o
pcflcd-y			+= pcflcd-text.o pcflcd-paint.o pcflcd-font.o
pcflcd-y			+= pcflcd-compose.o pcflcd-flush.o
pcflcd-y			+= pcflcd-plan.o pcflcd-route.o pcflcd-route-init.o pcflcd-bus.o
pcflcd-y			+= pcflcd-sysfs.o pcflcd-content.o
pcflcd-$(CONFIG_PCFLCD_CHARLCD:m=y) += pcflcd-terminal.o
pcflcd-$(CONFIG_PCFLCD_LINEDISP) += pcflcd-linedisp.o
pcflcd-$(CONFIG_PCFLCD_LEDS)	+= pcflcd-leds.o
pcflcd-$(CONFIG_PCFLCD_GPIO)	+= pcflcd-gpio.o
pcflcd-$(CONFIG_PCFLCD_FB)	+= pcflcd-fb.o pcflcd-fb-draw.o

obj-$(CONFIG_PCFLCD_CHARLCD)	+= pcflcd-charlcd.o

obj-$(CONFIG_PCF8576)		+= pcf8576.o
pcf8576-y			:= pcf8576-i2c.o pcf8576-plan.o pcf8576-tour.o

obj-$(CONFIG_PCF8577C)		+= pcf8577c.o
pcf8577c-y			:= pcf8577c-i2c.o pcf8577c-plan.o

obj-$(CONFIG_PCF8578)		+= pcf8578.o
pcf8578-y			:= pcf8578-i2c.o pcf8578-plan.o
