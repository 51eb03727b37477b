# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The font of a matrix, and its sheet in the manual.
# native: yes
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

sheet=/tests/font.svg
[ -z "${NATIVE:-}" ] || sheet=../../../Documentation/font.svg

ascii=$(awk 'BEGIN { for (n = 33; n < 127; n++) printf "%c%s", n, (n - 33) % 25 == 24 ? "\n" : "" }')
latin1='¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º
»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓ
ÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëì
íîïðñòóôõö÷øùúûüýþÿ'
czech_polish_turkish='ČčĎďĚěŇňŘřŠšŤťŮůŽž ĞğİıŞş
ĄąĆćĘęŁłŃńŚśŹźŻż €Ω←↑→↓'
cyrillic='АБВГҐДЕЁЄЖЗИІЇЙКЛМНОПРСТУ
ФХЦЧШЩЪЫЬЭЮЯ абвгґдеёєжзи
іїйклмнопрстуфхцчшщъыьэюя'
cyrillic_unlike_latin='БГҐДЄЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯ
бвгґдєжзийклмнптфцчшщъыьэ
юя'

# put_lines TEXT...: in one write.
put_lines() {
	printf '%s\n' "$@" >"$tmp/text"
	put_file text "$tmp/text"
}

# The cells are 8 dots wide here, so each row of a glyph is one byte. The snowman is
# the box: 94 + 94 + 46 + 50 characters are unlike it, and unlike each other.
each_character_has_its_own_glyph() {
	start wide_cells
	put_lines "$ascii" "$latin1" "$czech_polish_turkish" "$cyrillic_unlike_latin☃"
	find_fb
	od -v -An -tx1 -w25 -N3200 "$fb" | awk '
		{
			first = int((NR - 1) / 8) * 25
			for (x = 1; x <= 25; x++)
				cell[first + x] = cell[first + x] $x
		}
		END {
			for (n = 1; n <= 400; n++)
				if (cell[n] !~ /^0*$/ && ++drawn && (cell[n] !~ /^00/ || seen[cell[n]]++))
					print "# glyph", n, "is", cell[n]
			if (drawn != 285)
				print "#", drawn, "glyphs are not blank"
		}' >"$tmp/odd"
	must cat "$tmp/odd"
	must test ! -s "$tmp/odd"
}

# look_alike TEXT TEXT
look_alike() {
	start nokia_r40
	put text "$2"
	must cat "$sim/glass" >"$tmp/other"
	put text "$1"
	lit "like=$tmp/other" some=0-4
}

# Bit 7 of a column is the base line, and a capital reaches up to bit 1.
greeting() {
	local u_umlaut=78828082F8 pe=FE020202FE up=0804FE0408

	start nokia_r40
	sets text 'Grüße Привет €5 ↑'
	lit some=0-9 columns=10,0,$u_umlaut some=15-24 columns=30,0,$pe some=35-59 some=65-74 \
		columns=80,0,$up
	must cat "$sim/glass" >"$tmp/greeting"
	lcd '\f'
	soon lit
	lcd 'Grüße Привет €5 ↑'
	soon lit "like=$tmp/greeting"
}

# Each byte of /dev/lcd is a character until the next one comes, also in the last cell.
typed_to_the_end_of_a_line() {
	local line=ЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЯ€

	start nokia_r40
	put text "$line\\nя"
	must cat "$sim/glass" >"$tmp/written"
	lcd "\\f$line↑\\nя"
	soon reads text "$line\\nя"
	soon lit "like=$tmp/written"
}

digits_keep_their_glyphs() {
	start mux4
	put text 'GrüßečĄП€Ω'
	shows 'GrusecA{adg}{adg}{adg}'
}

# After a change of the font, the lines that follow "sheet:" are the new font.svg.
sheet_is_in_the_manual() {
	start font_sheet
	put_lines "$ascii" "$latin1" "$czech_polish_turkish" "$cyrillic" 'Grüße, Příliš, Привет'
	exits 0 show --svg
	cmp -s "$tmp/out" "$sheet" && return
	sed 's/^/# sheet: /' "$tmp/out"
	fail "Documentation/font.svg is not the font"
}

logic run each_character_has_its_own_glyph
logic run look_alike АВЕКМНОРСТХаеорсух ABEKMHOPCTXaeopcyx
logic run look_alike ЁёІіЇї ËëIiÏï
logic run look_alike 'ĐȘș\xe2\x84\xa6' ÐŞşΩ
logic run look_alike '\xc2\xad–—\xca\xbc\xe2\x80\x98\xe2\x80\x9c\xe2\x80\x9d\xe2\x80\x9e' "---''\"\"\""
logic run look_alike '˚℃℉\xe2\x84\xaa‐‑‒―−' °°C°FK-----
run greeting
logic run typed_to_the_end_of_a_line
logic run digits_keep_their_glyphs
logic run sheet_is_in_the_manual
