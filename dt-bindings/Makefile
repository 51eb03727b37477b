# SPDX-License-Identifier: GPL-2.0
# Compiles the Raspberry Pi overlays, beside their sources or into O=.

DTC ?= dtc
O ?= overlays

overlays := $(patsubst overlays/%.dtso,$(O)/%.dtbo,$(wildcard overlays/*.dtso))

# A dormant fragment that replaces reg is no device, and has no unit address.
DTC_FLAGS := -Wno-unit_address_vs_reg

all: $(overlays)

$(O)/%.dtbo: overlays/%.dtso $(wildcard overlays/*.dtsi panels/*.dtsi)
	@mkdir -p $(O)
	$(CC) -E -nostdinc -undef -x assembler-with-cpp -o $@.tmp $<
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $@.tmp
	@rm $@.tmp

clean:
	rm -f $(O)/*.dtbo $(O)/*.dtbo.tmp

.PHONY: all clean
.DELETE_ON_ERROR:
