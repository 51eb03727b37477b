# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8576.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8576 family of segment LCD controllers

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description: |
  Write-only I2C controllers for glass with up to four backplanes. Eight chips
  fit on each of two addresses.

    Chip                Outputs  Addresses   Power-saving mode
    PCF8566             24       0x3e, 0x3f  yes
    PCF8562, PCF85162   32       0x38, 0x39  no
    PCF8576, PCF8576C   40       0x38, 0x39  yes
    PCF8576D, PCF85176  40       0x38, 0x39  no
    PCF8534A, PCF85134  60       0x38, 0x39  no

  The default glass repeats the example digit of the PCF8576 data sheet from
  output 0.

properties:
  compatible:
    oneOf:
      - enum:
          - belling,bl55077
          - nxp,pcf85134
          - nxp,pcf85162
          - nxp,pcf85176
          - nxp,pcf8534a
          - nxp,pcf8562
          - nxp,pcf8566
          - nxp,pcf8576
          - nxp,pcf8576c
          - nxp,pcf8576d
      - items:
          - const: nxp,pcf8576c
          - const: nxp,pcf8576
      - items:
          - enum:
              - belling,bl55077
              - nxp,pca8576c
          - const: nxp,pcf8576c
      - items:
          - const: belling,bl55066
          - const: nxp,pcf8566
      - items:
          - const: nxp,pca85176
          - const: nxp,pcf85176

  reg:
    description:
      One address, or both. Subaddresses 8 to 15 are 0 to 7 of the second.
    minItems: 1
    maxItems: 2

  nxp,mux-rate:
    description: Number of backplanes.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 1, 2, 3, 4 ]
    default: 4

  nxp,cascade:
    description: Number of chips.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 16

  nxp,subaddresses:
    description: The value on each chip's pins A2 to A0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  nxp,bias:
    description: Bias of the glass, 2 for 1/2 and 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 2, 3 ]
    default: 3

  nxp,power-saving:
    description:
      Run in power-saving mode, which makes the same frame rate from a clock
      six times as slow.
    type: boolean

  nxp,avoid-clock-stretch:
    description:
      The bus cannot bear clock stretching, so data must arrive no faster than
      the chip stores it. That depends on its clock, which is taken as 21 kHz
      unless clocks is given.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: nxp,pcf-lcd-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pcf8566
    then:
      properties:
        reg:
          items:
            items:
              - enum: [ 0x3e, 0x3f ]
    else:
      properties:
        reg:
          items:
            items:
              - enum: [ 0x38, 0x39 ]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pcf85162
              - nxp,pcf85176
              - nxp,pcf8562
              - nxp,pcf8576d
    then:
      properties:
        nxp,power-saving: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pcf85134
              - nxp,pcf8534a
    then:
      properties:
        nxp,avoid-clock-stretch: false
        nxp,power-saving: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@38 {
            compatible = "nxp,pcf8576c", "nxp,pcf8576";
            reg = <0x38>, <0x39>;
            nxp,mux-rate = <2>;
            nxp,bias = <2>;
            nxp,subaddresses = <0 1 8>;
            nxp,power-saving;
            vdd-supply = <&lcd_vdd>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/leds/common.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "nxp,pcf8566";
            reg = <0x3e>;
            backlight-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 3>, <1 2>, <1 1>, <0 0>, <0 1>, <0 3>, <0 2>;
                    colon = <1 0>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <7 3>, <7 2>, <7 1>, <6 0>, <6 1>, <6 3>, <6 2>, <7 0>;
                    nxp,repeat = <3>;
                    nxp,stride = <(-2)>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@8,2 {
                    reg = <8 2>;
                    function = LED_FUNCTION_ALARM;
                };

                led@a,0 {
                    reg = <10 0>, <10 1>, <10 2>, <10 3>;
                    function = LED_FUNCTION_WLAN;
                };
            };
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* A reading with a sign and a unit, such as -12.5 kPa */
        display@38 {
            compatible = "nxp,pcf85176";
            reg = <0x38>;
            backlight = <&lcd_backlight>;
            nxp,text-align = "right";
            nxp,boot-text = "----";
            nxp,keep-on-shutdown;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 3>, <1 2>, <1 1>, <0 0>, <0 1>, <0 3>, <0 2>, <1 0>;
                    minus = <9 0>;
                    plus = <9 0>, <9 1>;
                    leading-point = <9 2>;
                    nxp,repeat = <3>;
                    nxp,stride = <2>;
                };

                digit@3 {
                    reg = <3>;
                    segments = <7 3>, <7 2>, <7 1>, <6 0>, <6 1>, <6 3>, <6 2>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@7,0 {
                    reg = <7 0>;
                    function = "kilopascal";
                    nxp,unit = "kPa", "KPA";
                };
            };

            units {
                celsius {
                    nxp,unit = "°C";
                    nxp,elements = <8 0>, <8 1>;
                };

                fahrenheit {
                    nxp,unit = "°F";
                    nxp,elements = <8 0>, <8 2>;
                };
            };
        };
    };
