# SPDX-License-Identifier: GPL-2.0
# The programs of "make check" and "make bench", which run the driver's core without a kernel.

top := ../..
O ?= $(top)/build/native
CFLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
programs := display glass guess mutate numbers pcflcd planner prepare tables tabulate user wire

all: $(addprefix $(O)/,$(programs))

stubs := $(O)/stubs
include native.mk

# objects PATTERN...: those of the sources that match, under the top of the tree.
objects = $(patsubst $(top)/%.c,$(O)/objects/%.o,$(wildcard $(addprefix $(top)/,$(1))))

tests := tools/tests/native
core := $(call objects,$(patsubst $(top)/%,%,$(native_sources)))
simulated := $(core) $(call objects,drivers/sim/models.c drivers/sim/families/*.c \
	tools/native/sim/chips.c $(addprefix drivers/auxdisplay/pcflcd/wire/,link.c plan.c start-bank.c))
rig := $(simulated) $(call objects,tools/native/sim/rig.c)
display := $(simulated) $(call objects,$(addprefix $(tests)/display/,bench.c display.c files.c))

loader := $(core) $(call objects,$(addprefix tools/pcflcd/,description/*.c attached.c display.c \
	dt.c family.c nearest.c system.c util.c))

$(O)/cpu $(O)/wire: $(O)/%: $(O)/objects/tools/bench/%.o $(rig) \
	$(call objects,tools/bench/display.c tools/bench/scenes.c)
$(O)/display: $(display) $(call objects,$(tests)/display/main.c)
$(O)/glass: $(call objects,tools/tests/programs/glass.c)
$(O)/guess: $(call objects,tools/native/services.c \
	$(addprefix $(tests)/guess/,trials.c play.c wiring.c invent.c) \
	tools/pcflcd/util.c tools/pcflcd/utf8.c \
	$(patsubst %,tools/pcflcd/map/%.c,answer answer-set icon-name pattern proof guess history))
$(O)/mutate: $(display) $(call objects,$(tests)/parser/*.c tools/pcflcd/description/write.c)
$(O)/numbers: $(display) $(call objects,$(tests)/numbers/*.c \
	$(patsubst %,tools/pcflcd/%.c,write/fit write/line write/round utf8 util))
$(O)/pcflcd: $(core) $(call objects,tools/pcflcd/*.c tools/pcflcd/*/*.c)
$(O)/planner: $(rig) $(call objects,$(tests)/planner/*.c)
$(O)/prepare: $(loader) $(call objects,tools/demo/prepare.c)
$(O)/tables: $(simulated) $(call objects,$(tests)/tables/*.c)
$(O)/tabulate: $(call objects,$(tests)/import/tabulate.c $(tests)/guess/wiring.c $(tests)/guess/invent.c)
$(O)/user: $(call objects,$(tests)/guess/user.c $(tests)/guess/wiring.c)

$(addprefix $(O)/,cpu $(programs)):
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS) -lm

flags = $(native_flags) -iquote $(top)/drivers/sim -iquote $(top)/tools/pcflcd

# The tests' own readers see nothing of the driver.
independent := $(filter-out %/numbers/display.o,$(call objects,tools/tests/programs/glass.c \
	$(tests)/numbers/*.c $(tests)/planner/search.c $(tests)/guess/user.c $(tests)/guess/wiring.c \
	$(tests)/import/tabulate.c))
$(independent): flags = -std=gnu11 -D_GNU_SOURCE -Wall -Wextra
# The search takes nearly all of the planner's suite, so it goes without the sanitizers.
$(call objects,$(tests)/planner/search.c): CFLAGS := -O2

$(O)/objects/%.o: $(top)/%.c Makefile native.mk $(top)/dkms.conf | $(stubs)/done
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(shell find $(O)/objects -name '*.d' 2>/dev/null)

.PHONY: all
