// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of the parser. A wrong description must fail the probe with one line in the
 * log, before the driver sends any byte to the chips.
 */

#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/seq_buf.h>

#include "rig.h"

static bool soak;
module_param(soak, bool, 0444);

#define ALL_CHIPS	"pcf8576@0x38:0-7 pcf8576@0x39:0-7 pcf8577c@0x3a:0-7 pcf8578@0x3c:0 " \
			"pcf8579@0x3c:1-15 pcf8579@0x3d:0-15"

/*
 * Pieces of descriptions, in the syntax of rig_probe(). At mux rate 4, SEVEN is a digit
 * on outputs 0 and 1 that leaves <1 3> free, and OTHER is a digit on outputs 2 and 3.
 */
#define SEVEN		"segments=0,0,0,1,0,2,0,3,1,0,1,1,1,2"
#define OTHER		"segments=2,0,2,1,2,2,2,3,3,0,3,1,3,2"
#define UNIT(more)	DIGIT("") "leds{ l{ reg=9,0 " more " } }"
#define UNITS(more)	"units{ u{ nxp,unit=V " more " } } "
#define SECOND(more)	"digits{ d{ reg=0 " SEVEN " colon=9,0 } e{ reg=1 " OTHER more " } } "
#define DIGIT(more)	"digits{ digit@0{ reg=0 " SEVEN " " more " } } "
#define FIVE_CORNERS	"10,0,10,1,10,2,10,3,0xffff,0"
#define ICON(reg)	"leds{ l{ reg=" reg " } } "
#define COLUMNS(range)	"matrix{ nxp,columns=" range " } "

struct wrong_description {
	const char *model;
	const char *description;
	/* The message must contain both strings: what is wrong, and what is valid or helps. */
	const char *problem, *advice;
};

static const struct wrong_description wrong_descriptions[] = {
	{ "pcf8576", "nxp,mux-rate=5", "display: nxp,mux-rate is 5", "only 1, 2, 3 or 4" },
	{ "pcf8576", "nxp,mux-rate=0", "nxp,mux-rate is 0", "only 1, 2, 3 or 4" },
	{ "pcf8576", "nxp,mux-rate=68", "nxp,mux-rate is 68", "only 1, 2, 3 or 4" },
	{ "pcf8576", "nxp,mux-rate=4,4", "nxp,mux-rate", "one number" },
	{ "pcf8576", "nxp,mux-rate", "nxp,mux-rate", "one number" },
	{ "pcf8577c", "nxp,mux-rate=3", "nxp,mux-rate is 3", "only 1 or 2" },
	{ "pcf8578", "nxp,mux-rate=4", "nxp,mux-rate is 4", "only 8, 16, 24 or 32" },
	{ "bu9796", "nxp,mux-rate=3", "nxp,mux-rate is 3", "only 4" },
	{ "bu9796", "nxp,cascade=2", "nxp,cascade is 2", "must be 1" },
	{ "bu9796", "clocks=1", "display: clocks", "not supported" },
	{ "bu9796", "display-width-chars=11", "display-width-chars is 11", "1 to 10" },
	{ "bu9792", DIGIT("colon=36,0"), "colon has output 36", "0 to 35" },
	{ "ht16c21", "nxp,mux-rate=2", "nxp,mux-rate is 2", "only 4 or 8" },
	{ "ht16c21", "nxp,bias=2", "nxp,bias is 2", "3 to 4" },
	{ "ht16c22", "nxp,bias=4", "nxp,bias is 4", "2 to 3" },
	{ "ht16c21", "clocks=1", "display: clocks", "not supported" },
	{ "ht16c21", "holtek,vlcd=pump", "holtek,vlcd is \"pump\"", "\"resistor\" or \"vdd\"" },
	{ "ht16c21", DIGIT("colon=19,0"), "output 19, whose pin is also VLCD", "\"internal\"" },
	{ "ht16c21", "nxp,mux-rate=8 holtek,vlcd=resistor " ICON("15,0"), "output 15", "internal" },
	{ "ht16c21", "nxp,mux-rate=8 holtek,vlcd=internal " ICON("16,0"), "output 16", "0 to 15" },
	{ "ht16c22", "holtek,vlcd=vdd " DIGIT("colon=43,0"), "output 43", "\"internal\"" },
	{ "pcf8576", "holtek,vlcd=vdd", "holtek,vlcd", "not supported" },
	{ "pcf8551", "nxp,mux-rate=5", "nxp,mux-rate is 5", "only 1, 2, 3 or 4" },
	{ "pcf8551", "reg=0x38,0x39", "reg has 2", "exactly one" },
	{ "pca8561", "nxp,subaddresses=1", "nxp,subaddresses has 1", "highest subaddress is 0" },
	{ "pca8561", DIGIT("colon=18,0"), "colon has output 18", "0 to 17" },
	{ "pcf85134", DIGIT("colon=60,0"), "colon has output 60", "0 to 59" },
	{ "pcf85134", "nxp,power-saving", "nxp,power-saving", "not supported" },
	{ "pcf8576", "nxp,bias=4", "nxp,bias is 4", "2 to 3" },
	{ "pcf8577c", "nxp,bias=2", "nxp,bias", "not supported" },
	{ "pcf8576d", "nxp,power-saving", "nxp,power-saving", "not supported" },
	{ "pcf8578", "nxp,avoid-clock-stretch", "nxp,avoid-clock-stretch", "not supported" },
	{ "pcf8576", "reg=0x38,0x39,0x3a", "reg has 3", "1 to 2" },
	{ "pcf8576", "reg=0x38,0x38", "reg has 0x38", "address 0x39" },
	{ "pcf8576", "reg=0x38,0x139", "reg has 0x139", "7-bit address 0x39" },
	{ "pcf8576", "reg=0x38,0x3e nxp,subaddresses=0,8", "reg has 0x38 and 0x3e", "two nodes" },
	{ "pcf8566", "reg=0x3e,0x39", "reg has 0x3e and 0x39", "two nodes" },
	{ "pcf8579", "reg=0x3c,0x3e", "reg has 0x3c and 0x3e", "two nodes" },
	{ "pcf8576", "nxp,cascade=0", "nxp,cascade is 0", "1 to 8" },
	{ "pcf8576", "nxp,cascade=9", "nxp,cascade is 9", "1 to 8" },
	{ "pcf8576", "reg=0x38,0x39 nxp,cascade=17", "nxp,cascade is 17", "1 to 16" },
	{ "pcf8577c", "nxp,mux-rate=2 nxp,cascade=5", "nxp,cascade is 5", "1 to 4" },
	{ "pcf8579", "reg=0x3c,0x3d nxp,cascade=33", "nxp,cascade is 33", "1 to 32" },
	{ "pcf8576", "nxp,cascade=1 nxp,subaddresses=0,1", "nxp,cascade is 1", "2 to 8" },
	{ "pcf8576", "nxp,cascade=2 nxp,subaddresses=7",
	  "nxp,cascade adds a chip at subaddress 8", "highest subaddress is 7" },
	{ "pcf8576", "nxp,cascade=3 nxp,subaddresses=3,2",
	  "nxp,cascade adds a chip at subaddress 3, which another chip has", "list every chip" },
	{ "pcf8576", "nxp,subaddresses=1,1", "nxp,subaddresses has 1 twice", "own subaddress" },
	{ "pcf8576", "nxp,subaddresses=8", "nxp,subaddresses has 8", "highest subaddress is 7" },
	{ "pcf8578", "nxp,subaddresses=1",
	  "nxp,subaddresses starts with 1", "must have subaddress 0" },
	{ "pcf8576", "display-width-chars=21", "display-width-chars is 21", "1 to 20" },
	{ "pcf8576", "display-height-chars=2", "display-height-chars is 2", "must be 1" },
	{ "pcf8576", "display-width-chars=1 " DIGIT(""), "display-width-chars", "remove it" },
	{ "pcf8576", "nxp,line-lengths=4,0", "nxp,line-lengths has 0",
	  "at least 1 and at most 20" },
	{ "pcf8576", "nxp,line-lengths=12,12", "nxp,line-lengths adds up to 24", "only 20 digits" },
	{ "pcf8576", "display-width-chars=8 nxp,line-lengths=3,3", "adds up to 6", "is 8" },
	{ "pcf8578", "nxp,line-lengths=1", "nxp,line-lengths", "needs digits" },
	{ "pcf8576", "digit{ }", "child node digit", "digits, leds, units and matrix" },
	{ "pcf8576", "digits{ }", "digits: this node has no digits", "1 to 1024" },
	{ "pcf8576", "digits{ d{ " SEVEN " } }", "d: reg is missing", "position" },
	{ "pcf8576", "digits{ d{ reg=0 } }", "segments has 0 numbers", "7, 14 or 16" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN ",1 } }", "has 15 numbers", "7, 14 or 16" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN ",1,3,2,0 } }", "(9 pairs)", "7, 14 or 16" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN ",40,0 } }", "segments has output 40", "0 to 39" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN ",1,4 } }",
	  "has backplane 4", "highest backplane is 3" },
	{ "pcf8576", "digits{ d{ reg=1 " SEVEN " } }", "position 0", "without a gap" },
	{ "pcf8576", "digits{ d{ reg=-1 " SEVEN " } }", "reg is 4294967295", "0 to 1023" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN " } e{ reg=0 " OTHER " } }",
	  "e: position 0 already has a digit", "check reg" },
	{ "pcf8576", DIGIT("nxp,repeat=0xffffffff nxp,stride=2"),
	  "digit@0: nxp,repeat is 4294967295", "1 to 1024" },
	{ "pcf8576", DIGIT("nxp,repeat=21 nxp,stride=2"),
	  "digit@0: segments at position 20 has output 40",
	  "0 to 39; check nxp,repeat and nxp,stride" },
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=-2"), "has output -2",
	  "0 to 39; check nxp,repeat and nxp,stride" },
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=0x7fffffff"), "output 2147483647", "0 to 39" },
	{ "pcf8576", DIGIT("nxp,repeat=2"), "nxp,stride", "number of outputs" },
	{ "pcf8576", DIGIT("nxp,stride=2"), "nxp,stride", "without nxp,repeat" },
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=2 colon=9,0"), "colon", "with nxp,repeat" },
	{ "pcf8576", DIGIT("colon=9"), "colon has 1 number,", "pairs" },
	{ "pcf8576", DIGIT("colon=99,0"), "colon has output 99", "0 to 39" },
	{ "pcf8576", DIGIT("corners=" FIVE_CORNERS), "corners must have 6", "<0xffff 0>" },
	{ "pcf8576", DIGIT("corners=40,0," FIVE_CORNERS), "corners has output 40", "0 to 39" },
	{ "pcf8576", DIGIT("corners=0,0," FIVE_CORNERS), "in corners, element <0 0>", "only once" },
	{ "pcf8576", DIGIT("corners=9,0," FIVE_CORNERS) ICON("9,0"), "<9 0>", "(corners)" },
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=2 corners=38,0," FIVE_CORNERS),
	  "corners at position 1 has output 40", "nxp,stride" },
	{ "pcf8576", "digits{ d{ reg=0 " SEVEN ",2,0,2,1,2,2,2,3,3,0,3,1,3,2 corners=9,0 } }",
	  "corners", "7 segments" },
	{ "pcf8576", DIGIT("colon=9,0,9,1,9,2,9,3,8,0"), "colon has 10 numbers", "1 to 4 pairs" },
	{ "pcf8576", DIGIT("minus=9,0,9,4"), "minus has backplane 4", "highest backplane is 3" },
	{ "pcf8576", DIGIT("plus"), "plus has 0 numbers", "1 to 4 pairs" },
	{ "pcf8576", DIGIT("leading-point=40,0"), "leading-point has output 40", "0 to 39" },
	{ "pcf8576", SECOND(" minus=8,0"), "e: minus is valid only", "first digit of a line" },
	{ "pcf8576", SECOND(" plus=8,0"), "e: plus is valid only", "first digit of a line" },
	{ "pcf8576", SECOND(" leading-point=8,0"), "e: leading-point", "first digit" },
	{ "pcf8576", UNIT("nxp,line=0"), "l: nxp,line has no effect", "without nxp,unit" },
	{ "pcf8576", UNIT("nxp,unit=V nxp,line=1"), "l: nxp,line is 1", "must be 0" },
	{ "pcf8576", UNIT("nxp,unit"), "l: nxp,unit must be", "in double quotes" },
	{ "pcf8576", UNIT("nxp,unit=kilograms"), "l: nxp,unit must be", "1 to 8 characters" },
	{ "pcf8576", UNIT("nxp,unit=m\263"), "l: nxp,unit must be", "UTF-8" },
	{ "pcf8576", UNIT("nxp,unit=V } m{ reg=9,1 nxp,unit=V"), "is the same as in l", "once" },
	{ "pcf8576", "leds{ l{ reg=9,0 nxp,unit=V } }", "l: nxp,unit needs", "a digits node" },
	{ "pcf8576", "units{ }", "display: the node units needs", "a digits node" },
	{ "pcf8576", DIGIT("") UNITS(""), "u: nxp,elements is missing", "light together" },
	{ "pcf8576", DIGIT("") UNITS("nxp,elements=9"), "elements has 1 number", "1 to 8 pairs" },
	{ "pcf8576", DIGIT("") UNITS("nxp,elements=40,0"), "elements has output 40", "0 to 39" },
	{ "pcf8576", DIGIT("") "units{ u{ nxp,elements=9,0 } }", "u: nxp,unit must be", "quotes" },
	{ "pcf8576", UNITS("nxp,elements=9,1") UNIT("nxp,unit=V"), "u: nxp,unit \"V\" is", "once" },
	{ "pcf8576", "nxp,text-align=centre",
	  "align is \"centre\"", "\"none\", \"left\" or \"right\"" },
	{ "pcf8576", "nxp,text-align=1", "nxp,text-align must be", "in double quotes" },
	{ "pcf8576", "nxp,text-align=left leds{ }", "nxp,text-align needs",
	  "digits, or a matrix with room" },
	{ "pcf8577c", "nxp,boot-text=HI gpio-controller", "nxp,boot-text needs",
	  "digits, or a matrix with room" },
	{ "pcf8576", "nxp,boot-text=HI " DIGIT(""), "display: nxp,boot-text does not fit", "1x1" },
	{ "pcf8576", "backlight=1 backlight-gpios=1",
	  "backlight cannot be", "with backlight-gpios" },
	{ "pcf8576", "backlight=1", "backlight names no device", "phandle" },
	{ "pcf8576", "leds{ l{ reg=5 } }", "reg has 1 number,", "pairs" },
	{ "pcf8576", "leds{ l{ function=alarm } }", "reg is missing", "<output backplane> pair" },
	{ "pcf8579", "matrix{ width=41 }", "matrix: width is 41", "1 to 40" },
	{ "pcf8579", "matrix{ width=21 height=64 }", "width is 21", "1 to 20" },
	{ "pcf8579", "matrix{ height=40 }", "height is 40", "multiple" },
	{ "pcf8579", "matrix{ height=0x80000000 }", "height is 2147483648", "1 to 1280" },
	{ "pcf8579", "matrix{ nxp,columns=0,40 }", "nxp,columns has output 40", "0 to 39" },
	{ "pcf8579", "matrix{ nxp,columns=0,39,39,0 }", "nxp,columns lists more", "once" },
	{ "pcf8579", "matrix{ width=20 nxp,columns=0,9 }", "nxp,columns lists 10", "must list 20" },
	{ "pcf8579", "matrix{ nxp,rows }", "nxp,rows has 0 numbers", "1 to 1280 numbers" },
	{ "pcf8579", "matrix{ nxp,rows=0,1280 }",
	  "matrix: nxp,rows has 1280", "possible row is 1279" },
	{ "pcf8579", "matrix{ nxp,rows=3,4,3 }", "nxp,rows has 3 twice", "once" },
	{ "pcf8579", "matrix{ nxp,rows=0,1 height=32 }", "height is 32", "nxp,rows, which is 2" },
	{ "pcf8579", "matrix{ nxp,rows=32 width=21 }", "width is 21", "1 to 20" },
	{ "pcf8579", "matrix{ nxp,rows=32 nxp,columns=0,8 }",
	  "nxp,columns lists 9", "must list 8" },
	{ "pcf8579", "matrix{ rotation=45 }", "matrix: rotation is 45", "0, 90, 180 or 270" },
	{ "pcf8579", "matrix{ rotation=360 }", "rotation is 360", "0, 90, 180 or 270" },
	{ "pcf8579", "display-width-chars=8 matrix{ rotation=90 }", "chars is 8", "1 to 6" },
	{ "pcf8579", "display-width-chars=9", "display-width-chars is 9", "1 to 8" },
	{ "pcf8579", "display-height-chars=5", "display-height-chars is 5", "1 to 4" },
	{ "pcf8579", "display-width-chars=1 matrix{ width=4 }", "chars is 1", "no value fits" },
	{ "pcf8576", "gpio-controller", "gpio-controller", "not supported" },
	{ "pcf8577c", "gpio-controller nxp,mux-rate=2", "gpio-controller", "nxp,mux-rate is 1" },
	{ "pcf8577c", "gpio-controller leds{ }", "child node leds",
	  "with gpio-controller every child must be a GPIO hog" },
	{ "pcf8577c", "h{ gpio-hog }", "child node h", "digits, leds, units and matrix" },

	/* An element with two users: every pair of kinds that cannot share, in both orders. */
	{ "pcf8576", SECOND(",1,2"),
	  "e: in segments, element <1 2> is already used by d (segments)",
	  "only marks and one icon can share an element" },
	{ "pcf8576", SECOND(",9,0"), "e: in segments, element <9 0>", "by d (colon); only marks" },
	{ "pcf8576", ICON("0,1") DIGIT(""),
	  "digit@0: in segments, element <0 1>", "by l (reg); only marks" },
	{ "pcf8576", COLUMNS("1,1") DIGIT(""),
	  "digit@0: in segments, element <1 0>", "by matrix (nxp,columns); leave it out" },
	{ "pcf8576", SECOND(" colon=0,0"),
	  "e: in colon, element <0 0>", "by d (segments); only marks" },
	{ "pcf8576", COLUMNS("9,9") DIGIT("plus=9,1"),
	  "digit@0: in plus, element <9 1>", "by matrix (nxp,columns); leave it out" },
	{ "pcf8576", DIGIT("") ICON("0,0"),
	  "l: in reg, element <0 0>", "by digit@0 (segments); only marks" },
	{ "pcf8576", "leds{ l{ reg=5,0 } m{ reg=6,0,5,0 } }",
	  "m: in reg, element <5 0>", "by l (reg); only marks" },
	{ "pcf8576", ICON("5,0,5,0"), "l: in reg, element <5 0>", "by l (reg); list it only once" },
	{ "pcf8576", "matrix{ } " ICON("5,1"),
	  "l: in reg, element <5 1>", "by matrix (the default nxp,columns); leave it out" },
	{ "pcf8576", DIGIT("") "matrix{ }",
	  "matrix: in the default nxp,columns, element <0 0>",
	  "by digit@0 (segments); leave it out" },
	{ "pcf8576", DIGIT("minus=9,0") COLUMNS("9,9"),
	  "matrix: in nxp,columns, element <9 0>", "by digit@0 (minus); leave it out" },
	{ "pcf8579", ICON("5,1") "matrix{ nxp,rows=1 }",
	  "matrix: in the default nxp,columns, element <5 1>", "by l (reg); leave it out" },
	{ "pcf8579", "matrix{ nxp,columns=0,9,9,12 }",
	  "matrix: in nxp,columns, element <9 0>", "by matrix (nxp,columns); list it only once" },
	{ "pcf8576", UNITS("nxp,elements=9,0,0,1") DIGIT(""),
	  "u: in nxp,elements, element <0 1>", "by digit@0 (segments); a unit can share" },
	{ "pcf8576", DIGIT("colon=9,0") UNITS("nxp,elements=9,0"),
	  "u: in nxp,elements, element <9 0>", "by digit@0 (colon); a unit can share" },
	{ "pcf8576", UNIT("nxp,unit=V } m{ reg=9,0 nxp,unit=W"),
	  "m: in reg, element <9 0>", "by l (reg); describe units that share" },

	/* Where marks and an icon share an element, the message names the icon. */
	{ "pcf8576", DIGIT("colon=9,0") "leds{ l{ reg=9,0 } m{ reg=9,0 } }",
	  "m: in reg, element <9 0>", "by l (reg); only marks" },
	{ "pcf8576", ICON("9,0") SECOND(",9,0"),
	  "e: in segments, element <9 0>", "by l (reg); only marks" },

	/* The position tells the digits of a node with nxp,repeat apart. */
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=1"),
	  "digit@0: in segments at position 1, element <1 0>",
	  "by digit@0 (segments at position 0); check nxp,repeat" },
	{ "pcf8576", DIGIT("nxp,repeat=2 nxp,stride=2 minus=2,0"),
	  "digit@0: in minus, element <2 0>",
	  "by digit@0 (segments at position 1); check nxp,repeat" },
	{ "pcf8576", DIGIT("nxp,repeat=3 nxp,stride=2") ICON("4,0"),
	  "l: in reg, element <4 0>", "by digit@0 (segments at position 2); only marks" },
	{ "pcf8576", ICON("4,0") DIGIT("nxp,repeat=3 nxp,stride=2"),
	  "digit@0: in segments at position 2, element <4 0>", "by l (reg); only marks" },
};

KUNIT_ARRAY_PARAM_DESC(wrong, wrong_descriptions, problem);

static int parser_init(struct kunit *test)
{
	test->priv = rig_new(test);

	return 0;
}

static void wrong_description_is_named(struct kunit *test)
{
	const struct wrong_description *wrong = test->param_value;
	struct rig *rig = test->priv;
	char line[256];

	KUNIT_ASSERT_FALSE(test, rig_probe(rig, ALL_CHIPS, wrong->model, wrong->description));
	KUNIT_EXPECT_EQ(test, rig_logged(rig, line, sizeof(line)), 1);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(line, wrong->problem), "%s", line);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(line, wrong->advice), "%s", line);
	KUNIT_EXPECT_EQ(test, rig_take_bytes(rig), 0);
}

#define TWO_ADDRESSES	"reg=0x38,0x39 nxp,mux-rate=4 nxp,bias=3 nxp,subaddresses=1,9 "
#define SIGNS		"minus=20,0 plus=20,0,20,1 leading-point=20,2"
#define REPEATED	"a{ reg=0 " SEVEN ",1,3 nxp,repeat=3 nxp,stride=4 " SIGNS " } "
#define BAR		"leds{ l{ reg=30,0,31,1 function=bar nxp,unit=V nxp,line=1 } }"
#define MORE		" nxp,cascade=2"
#define SPLIT		"matrix{ width=20 height=16 nxp,columns=0,19,59,40 nxp,flip-x nxp,flip-y }"
#define SIXTEEN		"digits{ a{ reg=0 " SEVEN ",2,0,2,1,2,2,2,3,3,0,3,1,0xffff,0,3,3,3,4 } }"

/* Valid descriptions for mutate() to start from. Together they cover most properties. */
static const struct seed {
	const char *model;
	const char *description;
} seeds[] = {
	{ "pcf8576", TWO_ADDRESSES "nxp,line-lengths=3,1 digits{ " REPEATED
	  "b{ reg=3 " OTHER " colon=3,3,30,0 } } nxp,text-align=right nxp,boot-text=H " BAR },
	{ "pcf8576", "nxp,mux-rate=3 nxp,cascade=2 display-width-chars=8 nxp,line-lengths=4,4" },
	{ "pcf8577c", "nxp,mux-rate=1 nxp,cascade=2 nxp,subaddresses=1 gpio-controller" },
	{ "pcf8578", SPLIT " nxp,mux-rate=8 display-width-chars=3 display-height-chars=2" MORE },
	{ "pcf8578", SIXTEEN " nxp,mux-rate=16 matrix{ nxp,columns=4,30 height=7 }" MORE },
	{ "pcf8576", "leds{ l{ reg=1,0 } } matrix{ width=9 nxp,rows=1,2,3,7,6,5,4 rotation=90 }" },
	{ "pcf8576", UNITS("nxp,elements=9,0,9,1 } w{ nxp,unit=W nxp,elements=9,1") UNIT("") },
};

/* Each seed is a test case of its own, because KUnit stops a case after five minutes. */
KUNIT_ARRAY_PARAM_DESC(seed, seeds, model);

/*
 * Copy the description @in to @out with random damage: change, drop or add a few
 * numbers, and drop a few properties.
 */
static void mutate(struct seq_buf *out, const char *in, struct rnd_state *random)
{
	static const u32 edges[] = { 0, 1, 7, 8, 16, 32, 39, 40, 255, 1023, 1024, 0xffff, 0x10000,
				     0x7fffffff, 0x80000000, -2, -1 };
	unsigned int rarity = 4 + strlen(in) / 12;

	for (char before = ' '; *in; before = in[-1]) {
		size_t len = max_t(size_t, strcspn(in, " ,="), 1);
		bool is_number = (before == '=' || before == ',') && *in >= '0' && *in <= '9';
		unsigned int choice = rig_below(random, 4 * rarity);

		if (is_number && choice == 0)
			seq_buf_printf(out, "%u", edges[rig_below(random, ARRAY_SIZE(edges))]);
		else if (is_number && choice <= 2)
			seq_buf_printf(out, "%u", rig_below(random, choice == 1 ? 5 : 50));
		else if (is_number && choice == 3 && in[len] == ',' && rig_below(random, 2))
			len++;
		else if (is_number && choice == 3)
			seq_buf_printf(out, "%u,%.*s", rig_below(random, 4), (int)len, in);
		else if (before == ' ' && choice == 0 && in[len - 1] != '{' && *in != '}')
			len = strcspn(in, " ");
		else
			seq_buf_printf(out, "%.*s", (int)len, in);
		in += len;
	}
}

static void random_properties(struct kunit *test)
{
	unsigned int rounds = soak ? 600 : 20, bound = 0;
	const struct seed *seed = test->param_value;
	struct rig *rig = test->priv;
	struct rnd_state random;
	char line[256];

	prandom_seed_state(&random, seed - seeds);
	for (unsigned int round = 0; round < rounds; round++) {
		DECLARE_SEQ_BUF(text, 512);

		mutate(&text, seed->description, &random);
		if (rig_probe(rig, ALL_CHIPS, seed->model, seq_buf_str(&text))) {
			/* Any glass that the parser accepts must be safe to draw on. */
			rig_try(rig, "text", "8.:8\n8");
			rig_try(rig, "text", "-.8\n8V");
			rig_try(rig, "text", "8");
			rig_set(rig, "bank", "1");
			bound++;
		} else {
			KUNIT_ASSERT_EQ_MSG(test, rig_logged(rig, line, sizeof(line)), 1, "%s: %s",
					    text.buffer, line);
		}
	}

	KUNIT_EXPECT_GT(test, bound, rounds / 10);
	KUNIT_EXPECT_LT(test, bound, rounds - rounds / 10);
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE_PARAM(wrong_description_is_named, wrong_gen_params),
	KUNIT_CASE_PARAM_ATTR(random_properties, seed_gen_params, { .speed = KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite parser_suite = {
	.name = "pcflcd-parser",
	.init = parser_init,
	.test_cases = parser_cases,
};

kunit_test_suite(parser_suite);

MODULE_DESCRIPTION("Wrong descriptions for the pcflcd drivers");
MODULE_LICENSE("GPL");
