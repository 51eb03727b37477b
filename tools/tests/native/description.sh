#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "pcflcd check" and "pcflcd preview", and the loading of a DESCRIPTION with its parameters.
# The suite "verdicts" compares both commands with a real kernel.
# shellcheck disable=SC2016 # the $ in a file's name is text
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/tests/native/tool/mock.sh
. "$top/tools/tests/native/tool/mock.sh"

# Segments a to g at 1:4, which leave <1 3> free
segments='segments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>'
digit="digits { digit@0 { reg = <0>; $segments; }; };"

# overlay BODY [MORE]: writes glass.dtso, with a PCF8576 that has the label lcd.
overlay() {
	echo "/dts-v1/; /plugin/; &i2c1 { lcd: display@38 { compatible = \"nxp,pcf8576\";
		reg = <0x38>; $1 }; }; ${2:-}" >glass.dtso
}

# with_digit PROPERTIES, with_icon PROPERTIES
with_digit() {
	echo "digits { digit@0 { reg = <0>; $segments$1 }; };"
}

with_icon() {
	echo "$digit leds { led@1,3 { reg = <1 3>; $1 }; };"
}

# with_units CHILDREN
with_units() {
	echo "$digit units { $1 };"
}

volt='volt { nxp,unit = "V"; nxp,elements = <11 1>; };'
watt='watt { nxp,unit = "kW", "KW"; nxp,elements = <10 3>, <11 1>, <11 2>; };'

# Each row has the body of a node, and the one warning about it.
slips_are_warned_of() {
	local body warning

	while IFS='|' read -r body warning; do
		overlay "$body" && pcflcd check glass.dtso >out 2>err && grep -q accepted out &&
			diff err <([ -z "$warning" ] || echo "pcflcd: glass.dtso: warning: $warning") || return
	done <<-END
		$digit|
		nxp,mux_rate = <4>;|display@38: the property nxp,mux_rate is unknown; the nearest known one is nxp,mux-rate
		bias = <2>;|display@38: the property bias is unknown; the nearest known one is nxp,bias
		$(with_digit '; colons = <1 3>;')|digit@0: the property colons is unknown; the nearest known one is colon
		$(with_icon 'nxp,units = "V";')|led@1,3: the property nxp,units is unknown; the nearest known one is nxp,unit
		matrix { flip-x; };|matrix: the property flip-x is unknown; the nearest known one is nxp,flip-x
		${digit/\{/\{ nxp,line-lengths = <1>;}|digits: nxp,line-lengths has no effect here; it belongs in the display's node
		status = "okay"; pinctrl-names = "default";|
		$(with_digit ', <1 2>;')|digit at position 0: the point uses <1 2>, which is a segment of the same digit
		$(with_digit '; minus = <1 2>;')|digit at position 0: minus uses <1 2>, which is a segment of the same digit
		$(with_digit '; leading-point = <0 0>;')|digit at position 0: leading-point uses <0 0>, which is a segment of the same digit
		$(with_digit ', <1 3>; colon = <1 3>, <2 0>;')|
		$(with_digit '; minus = <2 0>, <2 1>; plus = <2 1>, <2 0>;')|digit at position 0: minus and plus have the same elements, so -5 and +5 look alike
		$(with_digit '; minus = <2 0>; plus = <2 0>, <2 1>;')|
		$(with_icon 'nxp,unit = "℃";')|
		$(with_icon 'nxp,unit = "V\n";')|led@1,3: no text can match nxp,unit; look for an invisible character, or for another icon with the same unit
		$(with_icon 'nxp,unit = "A\xcc\x8a";')|led@1,3: no text can match nxp,unit; look for an invisible character, or for another icon with the same unit
		$(with_icon 'nxp,unit = "°C"; }; led@2,0 { reg = <2 0>; nxp,unit = "℃";')|led@1,3: no text can match nxp,unit; look for an invisible character, or for another icon with the same unit
		$(with_icon 'nxp,unit = "V", "v\n";')|led@1,3: no text can match spelling 2 of nxp,unit; look for an invisible character, or for another icon with the same unit
		$(with_units "$volt $watt")|
		$(with_units "${volt/V/℃} ${watt/KW/°C}")|volt: no text can match nxp,unit; look for an invisible character, or for another icon with the same unit
		$(with_units "$volt ${watt/<10 3>*<11 2>/<11 1>}")|watt: nxp,elements is the same as in volt, so the two units look alike
		$(with_units "${volt/\{/\{ nxp,lines = <0>;}")|volt: the property nxp,lines is unknown; the nearest known one is nxp,line
		$(with_icon 'nxp,elements = <2 0>;')|led@1,3: nxp,elements has no effect here; it belongs in a child of units
		${digit/<0 3>/<2 0>}|nothing uses backplane 3; is nxp,mux-rate really 4?
		matrix { height = <2>; };|nothing uses backplane 2, nor some others; is nxp,mux-rate really 4?
	END
}

# The PCF8566 board's own firmware runs its glass of three backplanes at 1:4.
our_overlays_have_no_slip() {
	local name

	for name in $(basename -s .dtbo "$top"/dt-bindings/overlays/*.dtbo); do
		ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=1 pcflcd check "$name" || return
	done 2>err
	diff err - <<<'pcflcd: pcflcd-pcf8566-board: warning: nothing uses backplane 3; is nxp,mux-rate really 4?'
}

# Each row has a DESCRIPTION, the status of check, and a part of its output.
descriptions_are_loaded() {
	local description status output

	overlay "$digit" && dtc -q -o 'a,b.dtbo' glass.dtso && cp glass.dtso ./-x.dtso &&
		cp glass.dtso '$(touch pwned).dtso' && cp glass.dtso text.dtbo &&
		printf '\xef\xbb\xbf' | cat - glass.dtso >marked.dtso && sed 's/$/\r/' glass.dtso >crlf.dts &&
		"$top/dt-bindings/panel.sh" overlay vim878 >included.dtso && echo '/ {' >broken.dtso &&
		head -c 1100K /dev/zero >large.dtbo || return

	while IFS='|' read -r description status output; do
		gives "$status" "$output" pcflcd check -- "$description" || return
	done <<-'END'
		pcflcd-meter|0|pcflcd-meter: accepted: pcf8576 at 0x38, mux rate 4, 10 digits in 2 lines, 13 icons
		pcf8576,mux=2,bias=2,subaddress=4|0|mux rate 2, 10 digits
		pcf8576,pcf8566,addr=0x3f,|0|pcf8566 at 0x3f, mux rate 4, 12 digits
		pcf8576,addr=0x3f,pcf8566|0|pcf8566 at 0x3e
		pcf8576,addr2=0x39,subaddress2=8|0|2 chips, 40 digits
		pcf8576,bl55077|0|accepted: bl55077
		pcf8576,addr=0x3c|0|warning: this chip cannot have the address 0x3c
		pcf8576,addr=0x39,mux=5|1|pcf8576: display@39: nxp,mux-rate is 5, but
		pcf8576,addr=0x80|1|reg must be the chip's 7-bit I2C address
		pcf8576,pcf85176,power_saving|1|nxp,power-saving is not supported
		pcf8576,pcf85176,power_saving,power_saving=off|0|accepted
		pcf8576,digits=2,boot_text=123|1|nxp,boot-text does not fit
		pcflcd-meter,boot_text=1234\n5\x36\067890|0|accepted
		pcflcd-meter,boot_text=\q|1|a backslash must start an escape
		pcf8576,boot_text=a.dtso|0|accepted
		pcf8577c,expander|0|32 GPIO lines
		pcf8577c,expander=please|0|32 GPIO lines
		pcf8577c,expander=0|0|4 digits
		pcf8578,row_mode,mux=8,height=7|0|pcf8579 at 0x3c, mux rate 8, 40 x 7 dots
		pcflcd-nokia-r40,rotate=90|0|24 x 120 dots
		pcflcd-nokia-r40,rotate=45|1|the parameter rotate cannot be "45"
		pcf8576,mux=four|1|the parameter mux cannot be "four"
		pcf8576,mix=2|1|has no parameter mix; the nearest is mux
		meter|1|did you mean pcflcd-meter?
		pcf8566|1|use pcf8576,pcf8566
		glass|1|there is no overlay glass
		glass.dtso|0|1 digit
		./glass.dtso,align=right|1|takes no parameters
		a,b.dtbo|0|1 digit
		-x.dtso|0|1 digit
		$(touch pwned).dtso|0|1 digit
		crlf.dts|0|1 digit
		included.dtso,addr=0x39|0|at 0x39, mux rate 4, 8 digits
		marked.dtso|1|without a byte-order mark
		broken.dtso|1|syntax error
		absent.dtso|1|cannot read absent.dtso
		text.dtbo|1|is not a compiled overlay
		large.dtbo|1|the limit of 1 MiB
	END
	[ ! -e pwned ]
}

# Each row has what follows the display's fragment, the status of check, and a part of its output.
fragments_are_merged() {
	local more status output

	while IFS='|' read -r more status output; do
		overlay '' "$more" && gives "$status" "$output" pcflcd check glass.dtso || return
	done <<-'END'
		&i2c1 { display@38 { nxp,mux-rate = <1>; }; };|0|mux rate 1
		&i2c2 { display@3e { compatible = "rohm,bu9796"; reg = <0x3e>; nxp,mux-rate = <1>; }; };|1|display@3e: nxp,mux-rate is 1
		/ { fragment@5 { target = <&lcd>; __overlay__ { nxp,mux-rate = <2>; }; }; };|0|mux rate 2
		/ { self: fragment@5 { target = <&self>; __overlay__ { }; }; };|1|fragment@5 is its own target
		&lcd { status = "disabled"; };|1|adds no display
		&lcd { compatible = "nxp,pcf-8566"; };|1|the nearest is "nxp,pcf8566"
	END
}

other_kinds_of_parameter_are_refused() {
	local change kind

	while IFS='|' read -r change kind; do
		overlay '' "/ { __overrides__ { odd = $change; }; };" &&
			gives 0 accepted pcflcd check glass.dtso &&
			gives 1 "the parameter odd uses $kind" pcflcd check glass.dtso,odd=1 || return
	done <<-'END'
		<&lcd>, "x.0"|an 8-bit integer
		<&lcd>, "x;0"|a 16-bit integer
		<&lcd>, "x#0"|a 64-bit integer
		<&lcd>, "x!"|an inverted boolean
		<&lcd>, "x["|a byte string
		<&lcd>, "x:0=", <5>|a literal that follows
		<&lcd>, "x:0{1=", <5>, "}"|a lookup table with cells
		<&lcd>, "x{=a}"|a lookup table with a default
		<&lcd>, "status"|a node's name or status
		<&lcd>, "x:99999"|an offset
		<&gpio>, "x:0"|a node outside the overlay
		<0>, "-0"|a fragment switch
		<0>, "+7"|a fragment that the overlay lacks
	END
}

damaged_blobs_do_no_harm() {
	local blob=$top/dt-bindings/overlays/pcflcd-nokia-r40.dtbo size try

	size=$(wc -c <"$blob")
	RANDOM=${SEED:-1}
	for ((try = 0; try < (SOAK ? 5000 : 100); try++)); do
		head -c $((RANDOM % 8 ? size : RANDOM % size)) "$blob" >damaged.dtbo
		printf -v byte '\\x%x' $((RANDOM % 2 ? RANDOM % 5 : RANDOM % 256))
		printf %b "$byte" | dd of=damaged.dtbo bs=1 seek=$((RANDOM % size)) conv=notrunc status=none
		pcflcd check damaged.dtbo,rotate=90,i2c0,keep >out 2>&1 || [ $? = 1 ] ||
			{ echo "try $try: $(head out)" && return 1; }
	done
}

# The elements are those of the data sheet's example digit, and of the thermometer's project.
preview_lights_elements() {
	local description text elements

	overlay "$(with_icon 'default-state = "on";')"
	while IFS='|' read -r description text elements; do
		diff <(pcflcd preview "$description" "$(printf %b "$text")" --elements) - <<<"$elements" || return
	done <<-END
		pcf8576|1.7|1-3,8-10
		pcf8576|-1|6,9-10
		pcf8576|--:|6,14,22-23
		pcf8576||
		pcflcd-thermometer,align=right|1°C\\n1%|28-30,52-54
		glass.dtso|1|1-2,7
	END
}

preview_draws() {
	overlay "$(with_icon 'function = "bell";')" && diff <(pcflcd preview glass.dtso) - <<-END &&
		╭────────╮
		│   1    │
		│  ━━━   │
		│ ┃   ┃  │
		│  ━━━   │
		│ ┃   ┃  │
		│  ━━━   │
		│        │
		│ ● bell │
		╰────────╯
	END
		pcflcd preview --svg glass.dtso >svg && well_formed svg && grep 'y="-5">1</text>' svg &&
		! grep opacity=\"\.07 svg && pcflcd preview --svg glass.dtso 7 >svg &&
		[ "$(grep -c 'opacity=".07"' svg)" = 4 ] && ! grep '>1</text>' svg &&
		gives 0 '│ █▀▀▀█' pcflcd preview pcf8578,mux=8 H
}

# kW has the element of V, but a viewer reads no V in it.
preview_draws_units() {
	overlay "nxp,text-align = \"left\"; $(with_units "$volt $watt")" &&
		gives 0 '1 digit, 2 units' pcflcd check glass.dtso &&
		gives 0 '│ ● volt V  ● watt kW │' pcflcd preview glass.dtso &&
		gives 0 '│ ● volt V  ○ watt kW │' pcflcd preview glass.dtso 1V &&
		gives 0 '│ ○ volt V  ● watt kW │' pcflcd preview glass.dtso 1KW &&
		gives 0 'opacity=".16">volt V<' pcflcd preview --svg glass.dtso 1kW &&
		gives 0 'y="136">watt kW<' pcflcd preview --svg glass.dtso 1kW
}

units_have_limits() {
	overlay "$(with_units "$(for n in {1..256}; do echo "u$n ${volt#volt}" | sed "s/V/$n/"; done)")" &&
		gives 0 '256 units' pcflcd check glass.dtso && sed -i "s/units {/& $watt/" glass.dtso &&
		gives 1 'units has 257 children, but can have at most 256' pcflcd check glass.dtso &&
		overlay "$(with_icon "nxp,unit = $(seq -s , -f '"u%g"' 9);")" &&
		gives 1 'nxp,unit must be 1 to 8 strings' pcflcd check glass.dtso
}

preview_refuses() {
	gives 1 'does not fit on the glass, which has 2x1' pcflcd preview pcf8576,digits=2 123 &&
		gives 1 'cannot show text' pcflcd preview pcf8577c,expander 1 &&
		gives 1 'display@38: nxp,bias is 4' pcflcd preview pcf8576,bias=4 &&
		gives 2 'either --svg or --elements' pcflcd preview --svg --elements pcf8576
}

# The mock has no bus 9, so attach never gets as far as the kernel.
attach_refuses() {
	local body complaint

	while IFS='|' read -r body complaint; do
		overlay "$body" && gives 1 "$complaint" pcflcd attach 9 glass.dtso || return
	done <<-END
		nxp,bias = <4>;|glass.dtso: display@38: nxp,bias is 4
		vdd-supply = <&vdd>;|glass.dtso: display@38: vdd-supply needs a device tree
		vlcd-supply = <&vlcd>;|vlcd-supply needs a device tree
		clocks = <&clock>;|clocks needs a device tree
		backlight = <&light>;|backlight needs a device tree
		backlight-gpios = <&gpio 4 0>;|backlight-gpios needs a device tree
		pinctrl-0 = <&pins>;|pinctrl-0 needs a device tree
		$(with_icon 'label = <1>;')|led@1,3: label must be a string
		}; other@39 { compatible = "nxp,pcf8576"; reg = <0x39>;|describes 2 displays
		$(with_icon 'label = "a";') spare { status = "disabled"; clocks = <1>; };|no I2C bus 9
	END
	overlay 'compatible = "nxp,pcf8577c"; gpio-controller; hog { gpio-hog; };' &&
		sed -i 's/compatible = "nxp,pcf8576";//' glass.dtso &&
		gives 1 'hog: gpio-hog needs a device tree' pcflcd attach 9 glass.dtso
}

# add_bus NUMBER PARENT NAME
add_bus() {
	local folder=$PCFLCD_SYSFS/devices/$2/i2c-$1

	mkdir -p "$folder" && echo "$3" >"$folder/name" && ln -s "$folder" "$PCFLCD_SYSFS/bus/i2c/devices" &&
		if [[ $3 = *mux* ]]; then
			mkdir "$folder/../$1-0070" && ln -s "../$1-0070" "$folder/mux_device"
		fi
}

# The refusal of two like buses shows the name under which a display would be saved.
adapters_keep_their_names() {
	local usb=$PCFLCD_SYSFS/devices/0000:00:14.0/usb1 parent name other wanted

	mkdir -p "$usb"/{1-2,1-3} && echo 1d6b >"$usb/idVendor" &&
		echo 10c4 | tee "$usb"/{1-2,1-3}/idVendor && echo ea90 | tee "$usb"/{1-2,1-3}/idProduct &&
		echo '00/A*' >"$usb/1-2/serial" && echo 3 >"$usb/1-3/devpath" || return
	while IFS='|' read -r parent name other wanted; do
		rm -f "$PCFLCD_SYSFS"/bus/i2c/devices/i2c-[78]
		add_bus 7 "$parent" "$name" && add_bus 8 "$parent" "$other" &&
			gives 1 "buses 7 and 8 are both $wanted, so" pcflcd attach --save 7 pcf8576 || return
	done <<-END
		0000:00:14.0/usb1/1-2/1-2:1.0/hid.5|CP2112 SMBus Bridge on hidraw0|CP2112 SMBus Bridge on hidraw3|usb-10c4:ea90-00_A_-CP2112_SMBus_Bridge
		0000:00:14.0/usb1/1-3/1-3:1.0|OSIF at bus 001 device 004|OSIF at bus 002 device 017|usb-10c4:ea90-0000:00:14.0-3-OSIF
		0000:00:14.0/usb1/1-2/1-2:1.0|dln2-i2c-1-2:1.0-0|dln2-i2c-1-2:1.0-0|usb-10c4:ea90-00_A_-dln2-i2c-1.0-0
		soc/1c2b000.i2c|mv64xxx_i2c adapter|mv64xxx_i2c adapter|1c2b000.i2c-mv64xxx_i2c_adapter
		0000:00:1f.4|SMBus I801 adapter at efa0|SMBus I801 adapter at 0000:00:1f.4|0000:00:1f.4-SMBus_I801_adapter
		soc/1c2b000.i2c/i2c-1|i2c-1-mux (chan_id 2)|i2c-4-mux (chan_id 2)|1c2b000.i2c-0070_chan_id_2_
	END
}

list_points_to_check() {
	rmdir "$device/driver" && mkdir -p "$PCFLCD_SYSFS/bus/i2c/drivers/pcf8576" &&
		describe 'nxp,bias = <4>;' &&
		gives 0 'nxp,bias is 4, but must be from 2 to 3". Correct the overlay' pcflcd list &&
		gives 0 '    pcflcd check ' pcflcd list
}

check "check warns of slips" slips_are_warned_of
check "check finds no slip in our overlays" our_overlays_have_no_slip
check "a description is a name or a file, with parameters" descriptions_are_loaded
check "fragments are merged" fragments_are_merged
check "other kinds of parameter are refused by name" other_kinds_of_parameter_are_refused
check "damaged blobs do no harm" damaged_blobs_do_no_harm
check "preview lights the right elements" preview_lights_elements
check "preview draws in the terminal and as SVG" preview_draws
check "preview draws the unit that a viewer reads" preview_draws_units
check "check refuses too many units" units_have_limits
check "preview refuses what the driver would" preview_refuses
check "attach refuses what needs a device tree, by name" attach_refuses
check "a saved display knows its adapter by what does not change" adapters_keep_their_names
check "list points to check" list_points_to_check
[ "$failed" = 0 ]
