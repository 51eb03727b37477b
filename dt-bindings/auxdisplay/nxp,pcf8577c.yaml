# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8577c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8577C segment LCD controller

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description:
  A write-only I2C controller with 32 outputs, for glass with one backplane
  (direct mode, up to eight chips) or two (duplex mode, up to four). Output 0 is
  the pin S1. On the default glass, each segment byte that is shown holds one
  digit, with a to g and the point from bit 0.

properties:
  compatible:
    const: nxp,pcf8577c

  reg:
    const: 0x3a

  nxp,mux-rate:
    description: Number of backplanes.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 1, 2 ]
    default: 1

  nxp,cascade:
    description: Number of chips.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  nxp,subaddresses:
    description: The value on each chip's pins A2 to A0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 7

  gpio-controller:
    description:
      The chip is wired as an output expander, and has no glass. Line n is
      output n.

  '#gpio-cells':
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 256

patternProperties:
  '-hog(-[0-9]+)?$':
    type: object
    required:
      - gpio-hog

required:
  - compatible
  - reg

dependentRequired:
  gpio-controller: [ '#gpio-cells' ]
  '#gpio-cells': [ gpio-controller ]
  gpio-line-names: [ gpio-controller ]

allOf:
  - $ref: nxp,pcf-lcd-common.yaml#

  - if:
      properties:
        nxp,mux-rate:
          const: 2
      required:
        - nxp,mux-rate
    then:
      properties:
        nxp,cascade:
          maximum: 4
        nxp,subaddresses:
          minItems: 1
          maxItems: 4
          items:
            maximum: 3

  - if:
      required:
        - gpio-controller
    then:
      properties:
        nxp,mux-rate:
          const: 1
        display-height-chars: false
        display-width-chars: false
        nxp,boot-text: false
        nxp,line-lengths: false
        nxp,text-align: false
        digits: false
        leds: false
        matrix: false
    else:
      patternProperties:
        '-hog(-[0-9]+)?$': false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3a {
            compatible = "nxp,pcf8577c";
            reg = <0x3a>;
            nxp,mux-rate = <2>;
            nxp,cascade = <2>;
            nxp,line-lengths = <8 8>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        gpio@3a {
            compatible = "nxp,pcf8577c";
            reg = <0x3a>;
            gpio-controller;
            #gpio-cells = <2>;

            enable-hog {
                gpio-hog;
                gpios = <4 0>;
                output-high;
            };
        };
    };
