# SPDX-License-Identifier: GPL-2.0
# Compiles the Raspberry Pi overlays, beside their sources or into O=.

DTC ?= dtc
O ?= overlays

overlays := $(patsubst overlays/%.dtso,$(O)/%.dtbo,$(wildcard overlays/*.dtso))
overlays += $(patsubst panels/%.dtsi,$(O)/pcflcd-%.dtbo,$(wildcard panels/*.dtsi))

# A dormant fragment that replaces reg is no device, and has no unit address.
DTC_FLAGS := -Wno-unit_address_vs_reg

all: $(overlays)

# compile [COMMAND |],SOURCE
define compile
@mkdir -p $(O)
$(1) $(CC) -E -nostdinc -undef -x assembler-with-cpp -I . -o $@.tmp $(2)
$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $@.tmp
@rm $@.tmp
endef

$(O)/%.dtbo: overlays/%.dtso $(wildcard overlays/*.dtsi panels/*.dtsi)
	$(call compile,,$<)

$(O)/pcflcd-%.dtbo: panels/%.dtsi panel.sh $(wildcard overlays/*.dtsi)
	$(call compile,./panel.sh overlay $* |,-)

clean:
	rm -f $(O)/*.dtbo $(O)/*.dtbo.tmp

.PHONY: all clean
.DELETE_ON_ERROR:
