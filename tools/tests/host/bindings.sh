#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The schemas and their examples are valid, and they tell right nodes from wrong.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=dt-bindings/common.sh
. "$top/dt-bindings/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"
# shellcheck source=tools/tests/lib/lists.sh
. "$top/tools/tests/lib/lists.sh"

need yamllint
prepare_bindings

schema_is_valid() {
	silent dt-doc-validate -u "$work/schemas" "$1" &&
		silent yamllint -c "$source/Documentation/devicetree/bindings/.yamllint" "$1"
}

examples_are_valid() {
	dt-extract-example "$1" >"$work/example.dts" &&
		compile "$work/example.dts" "$work/example.dtb" -Wno-avoid_unnecessary_addr_size \
			-Wno-unique_unit_address &&
		has_display "$work/example.dtb" &&
		silent findings "$work/example.dtb"
}

# judge CHIP ADDRESSES BODY: prints the findings for such a node.
judge() {
	local compatible=$1

	[[ ${1%%\"*} == *,* ]] || compatible=nxp,$1
	cat >"$work/node.dts" <<-EOF
		/dts-v1/;
		/ {
			compatible = "foo";
			model = "foo";
			#address-cells = <1>;
			#size-cells = <1>;
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			i2c {
				#address-cells = <1>;
				#size-cells = <0>;
				display@0 { compatible = "$compatible"; reg = <$2>; $3 };
			};
		};
	EOF
	compile "$work/node.dts" "$work/node.dtb" -qq >&2 && findings "$work/node.dtb"
}

# blames WORD CHIP ADDRESSES BODY
blames() {
	local verdict

	verdict=$(judge "${@:2}") || return
	echo "${verdict:-the node was accepted}"
	grep -qF -- "$1" <<<"$verdict"
}

# accepts NAME CHIP ADDRESSES BODY
accepts() {
	run_case "accepts $1" silent judge "${@:2}"
}

# refuses NAME WORD CHIP ADDRESSES BODY: the finding must hold WORD.
refuses() {
	run_case "refuses $1" blames "${@:2}"
}

# digit PAIRS [PROPERTIES]
digit() {
	echo "digits { #address-cells = <1>; #size-cells = <0>;
		digit@0 { reg = <0>; segments = <$(seq -f '%g 0' "$1")>; ${2:-} }; };"
}

# second_digit PROPERTIES
second_digit() {
	digit 7 "}; digit@1 { reg = <1>; segments = <$(seq -f '%g 1' 7)>; $1"
}

# led REG [PROPERTIES]
led() {
	echo "leds { #address-cells = <2>; #size-cells = <0>;
		led@0,0 { reg = <$1>; ${2:-} }; };"
}

# unit PROPERTIES
unit() {
	echo "units { sign { $1 }; };"
}

for schema in "$work"/schemas/auxdisplay/*.yaml; do
	run_case "schema ${schema##*/}" schema_is_valid "$schema"
done
for schema in "$work"/schemas/auxdisplay/*[0-9]*.yaml; do
	run_case "examples of ${schema##*/}" examples_are_valid "$schema"
done

for chip in pcf8576 pcf8576c; do
	accepts "$chip saving power" $chip 0x39 'nxp,power-saving; nxp,avoid-clock-stretch;'
done
accepts "pcf8566 saving power" pcf8566 '0x3f 0x3e' 'nxp,power-saving;'
# Debian 13's dt-schema does not name a property that is ruled out.
ruled_out=power-saving
[ "$(debian_release)" != 13 ] || ruled_out='False schema'
for chip in pcf8576d pcf85176 pcf8562 pcf85162 pcf85134 pcf8534a; do
	accepts "$chip" "$chip" 0x38 'nxp,bias = <2>;'
	refuses "$chip saving power" "$ruled_out" "$chip" 0x38 'nxp,power-saving;'
done
for chip in belling,bl55077 'belling,bl55077", "nxp,pcf8576c'; do
	accepts "$chip saving power" "$chip" 0x38 'nxp,power-saving;'
done
while read -r name vendor address _ _ original; do
	if [ -z "$original" ]; then
		accepts "$name alone" "$vendor,$name" "0x$address" ''
		continue
	fi
	chip="$vendor,$name\", \"$original"
	accepts "$name" "$chip" "0x$address" 'nxp,bias = <3>;'
	case $original in
	nxp,pcf85176)
		refuses "$name saving power" "$ruled_out" "$chip" "0x$address" 'nxp,power-saving;'
		;;
	nxp,*) accepts "$name saving power" "$chip" "0x$address" 'nxp,power-saving; nxp,bias = <2>;' ;;
	esac
	refuses "$name without its fallback" "$name" "$vendor,$name" "0x$address" ''
	refuses "$name with another's fallback" compatible "$vendor,$name\", \"nxp,pcf8562" 0x38 ''
done < <(list_chips)
for chip in pcf8551 pca8551 pca8561 'pca8551", "nxp,pcf8551'; do
	accepts "$chip" "$chip" 0x38 'nxp,mux-rate = <3>; nxp,bias = <2>;'
done
for chip in rohm,bu9796 rohm,bu91796 'rohm,bu91796", "rohm,bu9796'; do
	accepts "$chip" "$chip" 0x3e 'nxp,mux-rate = <4>; nxp,bias = <2>;'
done
accepts "1:8 and 1/4 bias" holtek,ht16c21 0x38 'nxp,mux-rate = <8>; nxp,bias = <4>; holtek,vlcd = "vdd";'
for count in 7 8; do
	accepts "corners on $count elements" pcf8576 0x38 \
		"$(digit $count "corners = <0xffff 0>$(printf ', <9 %d>' {0..4});")"
done
accepts "16 chips of 60 outputs" pcf85134 '0x38 0x39' 'nxp,cascade = <16>;'
accepts "16 chips" pcf8576 '0x38 0x39' 'nxp,cascade = <16>; nxp,subaddresses = <15 0>;'
accepts "8 direct chips" pcf8577c 0x3a 'nxp,cascade = <8>; nxp,subaddresses = <7>;'
accepts "32 matrix chips" pcf8579 '0x3c 0x3d' 'nxp,cascade = <32>; nxp,subaddresses = <31 0>;'
accepts "all glass together" pcf8578 0x3c "$(digit 17) $(led '0 0 0 1' 'label = "bar";
	color = <1>; function = "lan"; function-enumerator = <2>; default-state = "on";
	linux,default-trigger = "heartbeat";') matrix { nxp,columns = <30 20>; nxp,flip-x; };"
accepts "every mark" pcf8576 0x38 "$(digit 7 'colon = <8 0>, <8 1>, <8 2>, <8 3>;
	minus = <9 0>; plus = <9 0>, <9 1>; leading-point = <9 2>;')"
accepts "a mark that is missing" pcf8576 0x38 "$(digit 7 'minus = <0xffff 0>;')"
accepts "one digit repeated, with no stride" pcf8576 0x38 "$(digit 7 'nxp,repeat = <1>;')"
accepts "a sign before repeated digits" pcf8576 0x38 \
	"$(digit 7 'minus = <9 0>; nxp,repeat = <2>; nxp,stride = <10>;')"
accepts "a sign on the second line" pcf8576 0x38 \
	"nxp,line-lengths = <1 1>; $(second_digit 'minus = <9 0>;')"
for unit in % 'fl oz' 12345678 °C µε €€€€€€€€ 'psi", "PSI' '°C", "degC' '€€€€€€€€", "€€€€€€€€'; do
	accepts "the unit $unit" pcf8576 0x38 \
		"$(digit 7) $(led '0 0' "nxp,unit = \"$unit\"; nxp,line = <0>;")"
done
accepts "a unit of several elements" pcf8576 0x38 \
	"$(digit 7) $(unit 'nxp,unit = "V", "v"; nxp,elements = <8 0>, <8 1>; nxp,line = <0>;')"
for text in 'nxp,text-align = "right";' 'nxp,boot-text = "boot";' \
	'nxp,boot-text = "1\n2";' 'nxp,boot-text = "--°C";'; do
	accepts "$text on the default glass" pcf8577c 0x3a "$text"
	accepts "$text on digits" pcf8576 0x38 "$text $(digit 7) $(led '0 0')"
	accepts "$text on a matrix" pcf8578 0x3c "$text matrix { }; $(led '0 0')"
	refuses "$text on icons alone" False pcf8576 0x38 "$text $(led '0 0')"
	refuses "$text on an expander" False pcf8577c 0x3a \
		"$text gpio-controller; #gpio-cells = <2>;"
done
accepts "a backlight and a kept picture" pcf8578 0x3c 'backlight = <1>; nxp,keep-on-shutdown;'

refuses "an unknown chip" pcf8533 pcf8533 0x38 ''
refuses "a false fallback" compatible 'pcf8566", "nxp,pcf8576' 0x3e ''
refuses "bu9796 at 0x38" reg: rohm,bu9796 0x38 ''
refuses "bu9796 at 1:3" mux-rate rohm,bu9796 0x3e 'nxp,mux-rate = <3>;'
refuses "bu9796 on a clock" False rohm,bu9796 0x3e 'clocks = <1>;'
refuses "ht16c21 at 1/2 bias" bias holtek,ht16c21 0x38 'nxp,bias = <2>;'
refuses "ht16c22 at 1:8" mux-rate holtek,ht16c22 0x3f 'nxp,mux-rate = <8>;'
refuses "an unknown source of VLCD" vlcd holtek,ht16c22 0x3f 'holtek,vlcd = "pump";'
refuses "five corners" corners pcf8576 0x38 "$(digit 7 "corners = <8 0>$(printf ', <9 %d>' {0..3});")"
refuses "corners on 14 segments" segments pcf8576 0x38 \
	"$(digit 14 "corners = <8 0>$(printf ', <9 %d>' {0..4});")"
refuses "a cascade of pcf8551" cascade pcf8551 0x38 'nxp,cascade = <2>;'
refuses "pacing a pcf85134" False pcf85134 0x38 'nxp,avoid-clock-stretch;'
refuses "an 8-bit address" reg: pcf8576 0x70 ''
refuses "a wrong second address" reg: pcf8576 '0x38 0x3a' ''
refuses "three addresses" reg: pcf8578 '0x3c 0x3d 0x3c' ''
refuses "pcf8566 at 0x38" reg: pcf8566 0x38 ''
refuses "pcf8577c at 0x74" reg: pcf8577c 0x74 ''
refuses "pcf8578 at 0x38" reg: pcf8578 0x38 ''
refuses "1:5" mux-rate pcf8576 0x38 'nxp,mux-rate = <5>;'
refuses "1:3 on a pcf8577c" mux-rate pcf8577c 0x3a 'nxp,mux-rate = <3>;'
refuses "1:12" mux-rate pcf8578 0x3c 'nxp,mux-rate = <12>;'
refuses "1/4 bias" bias pcf8576 0x38 'nxp,bias = <4>;'
refuses "bias on a pcf8577c" bias pcf8577c 0x3a 'nxp,bias = <2>;'
refuses "pacing on a pcf8578" avoid-clock-stretch pcf8578 0x3c 'nxp,avoid-clock-stretch;'
refuses "no chips" cascade pcf8576 0x38 'nxp,cascade = <0>;'
refuses "17 chips" cascade pcf8576 '0x38 0x39' 'nxp,cascade = <17>;'
refuses "5 duplex chips" cascade pcf8577c 0x3a 'nxp,mux-rate = <2>; nxp,cascade = <5>;'
refuses "33 matrix chips" cascade pcf8579 '0x3c 0x3d' 'nxp,cascade = <33>;'
refuses "subaddress 16" subaddresses pcf8576 0x38 'nxp,subaddresses = <0 16>;'
refuses "duplex subaddress 4" subaddresses pcf8577c 0x3a \
	'nxp,mux-rate = <2>; nxp,subaddresses = <4>;'
refuses "a subaddress twice" subaddresses pcf8576 0x38 'nxp,subaddresses = <1 2 1>;'
refuses "an empty line" line-lengths pcf8576 0x38 'nxp,line-lengths = <4 0>;'
refuses "no digits" display-width-chars pcf8576 0x38 'display-width-chars = <0>;'
refuses "a width beside digits" False pcf8576 0x38 "display-width-chars = <1>; $(digit 7)"
refuses "an unknown property" nxp,contrast pcf8576 0x38 'nxp,contrast = <1>;'
refuses "an unknown child" icons pcf8576 0x38 'icons { };'
for pairs in 6 9 13 18; do
	refuses "$pairs segments" segments pcf8576 0x38 "$(digit $pairs)"
done
refuses "output 1280" segments pcf8579 0x3c "$(digit 7 | sed 's/<1 0/<1280 0/')"
for mark in colon minus plus leading-point; do
	for cells in 9 '9 0 9' '1280 0' '9 0 9 32' '8 0 8 1 8 2 8 3 9 0'; do
		refuses "$mark = <$cells>" $mark: pcf8576 0x38 "$(digit 7 "$mark = <$cells>;")"
	done
done
for mark in minus plus leading-point; do
	refuses "$mark inside a line" False pcf8576 0x38 "$(second_digit "$mark = <9 0>;")"
done
refuses "a repeated colon" False pcf8576 0x38 \
	"$(digit 7 'colon = <9 0>; nxp,repeat = <2>; nxp,stride = <10>;')"
refuses "1025 digits" repeat pcf8576 0x38 "$(digit 7 'nxp,repeat = <1025>; nxp,stride = <8>;')"
refuses "a repeat with no stride" stride pcf8576 0x38 "$(digit 7 'nxp,repeat = <2>;')"
refuses "a huge stride" stride pcf8576 0x38 \
	"$(digit 7 'nxp,repeat = <2>; nxp,stride = <(-1280)>;')"
refuses "backplane 32" reg: pcf8578 0x3c "$(led '0 0 0 32')"
refuses "an icon that keeps its state" default-state pcf8576 0x38 \
	"$(led '0 0' 'default-state = "keep";')"
refuses "an unknown colour" color pcf8576 0x38 "$(led '0 0' 'color = <99>;')"
for unit in '""' '" g"' '"g "' '"123456789"' '"g", "kg "' "$(seq -s , -f '"%g"' 9)" \
	"\"$(printf '€%.0s' {1..88})\""; do
	refuses "the unit $unit" nxp,unit pcf8576 0x38 "$(digit 7) $(led '0 0' "nxp,unit = $unit;")"
done
for cells in 8 '8 32' "$(seq -s ' ' -f '%g 1' 9)"; do
	refuses "a unit of <$cells>" nxp,elements pcf8576 0x38 \
		"$(digit 7) $(unit "nxp,unit = \"V\"; nxp,elements = <$cells>;")"
done
refuses "a unit with no elements" nxp,elements pcf8576 0x38 "$(digit 7) $(unit 'nxp,unit = "V";')"
refuses "a unit with no text" nxp,unit pcf8576 0x38 "$(digit 7) $(unit 'nxp,elements = <8 0>;')"
refuses "units with no digits" digits pcf8576 0x38 "$(unit 'nxp,unit = "V"; nxp,elements = <8 0>;')"
refuses "a unit with no digits" False pcf8578 0x3c "matrix { }; $(led '0 0' 'nxp,unit = "g";')"
refuses "a line with no unit" nxp,unit pcf8576 0x38 "$(digit 7) $(led '0 0' 'nxp,line = <0>;')"
refuses "line 1024" nxp,line pcf8576 0x38 \
	"$(digit 7) $(led '0 0' 'nxp,unit = "g"; nxp,line = <1024>;')"
refuses "centred text" text-align pcf8576 0x38 'nxp,text-align = "center";'
refuses "two boot texts" boot-text pcf8576 0x38 'nxp,boot-text = "1", "2";'
refuses "an endless boot text" boot-text pcf8578 0x3c "nxp,boot-text = \"$(printf %4096s '')\";"
refuses "a number to keep" keep-on-shutdown pcf8576 0x38 'nxp,keep-on-shutdown = <1>;'
refuses "two backlights" backlight pcf8576 0x38 'backlight = <1>, <2>;'
refuses "a backlight of each kind" False pcf8576 0x38 \
	'backlight = <1>; backlight-gpios = <&gpio 0 0>;'
refuses "1281 columns" width pcf8579 0x3c 'matrix { width = <1281>; };'
refuses "half a column range" columns pcf8579 0x3c 'matrix { nxp,columns = <0 9 20>; };'
accepts "listed rows on their side" pcf8576 0x38 'matrix { nxp,rows = <1 0 4>; rotation = <270>; };'
refuses "a row twice" nxp,rows pcf8579 0x3c 'matrix { nxp,rows = <0 1 0>; };'
refuses "row 40960" nxp,rows pcf8579 0x3c 'matrix { nxp,rows = <0 40960>; };'
refuses "an eighth of a turn" rotation pcf8579 0x3c 'matrix { rotation = <45>; };'
refuses "an expander with glass" False pcf8577c 0x3a \
	'gpio-controller; #gpio-cells = <2>; matrix { };'
hog='enable-hog { gpio-hog; gpios = <4 0>; output-high; };'
accepts "an expander with a hog" pcf8577c 0x3a "gpio-controller; #gpio-cells = <2>; $hog"
refuses "a hog on a display" False pcf8577c 0x3a "$hog"
refuses "an expander in duplex" mux-rate pcf8577c 0x3a \
	'gpio-controller; #gpio-cells = <2>; nxp,mux-rate = <2>;'
refuses "a pcf8576 as an expander" gpio-controller pcf8576 0x38 \
	'gpio-controller; #gpio-cells = <2>;'

# The tool has its own list, so that it can warn without the schemas.
check_knows_the_properties() {
	local tool=$top/tools/pcflcd/slips.c

	diff <(/usr/bin/python3 - "$bindings"/auxdisplay/*.yaml <<-'END' | sort -u
		import sys
		from ruamel.yaml import YAML

		def walk(schema: object) -> None:
		    for key, value in schema.items() if isinstance(schema, dict) else ():
		        if key == "properties":
		            print(*value, sep="\n")
		        walk(value)

		for path in sys.argv[1:]:
		    walk(YAML(typ="safe").load(open(path)))
		print("colon", "leading-point", "minus", "plus", sep="\n")
	END
	) <({ sed -n '/node_kinds\[\] =/,/^};/p' "$tool" | grep -oP '"\K[^" ]+(?=",)' &&
		printf '%s\n' digits leds matrix units; } | sort -u)
}

run_case "pcflcd check knows the properties of the schemas" check_knows_the_properties

# "pcflcd attach" would drop any other property in silence.
attach_knows_the_properties() {
	local name names

	names=$(sed -n '/node_kinds\[\] =/,/^};/p' "$top/tools/pcflcd/slips.c" | grep -oP '"\K[^" #]+(?=",)')
	for name in $names; do
		grep -qF "\"${name/*-supply/*-supply}\"," "$top/drivers/attach/properties.c" \
			"$top/tools/pcflcd/description/flatten.c" || { echo "$name is in neither" && return 1; }
	done
	[ -n "$names" ]
}

run_case "pcflcd attach takes or refuses each of them" attach_knows_the_properties

[ "$failed" = 0 ]
