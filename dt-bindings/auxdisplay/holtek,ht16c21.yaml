# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16c21.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT16C21 and HT16C22 segment LCD controllers

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description: |
  I2C controllers that run on their own oscillator, and cannot be cascaded.

    Chip     Backplanes  Outputs
    HT16C21  4           20
    HT16C21  8           16; output 0 is the pin SEG4
    HT16C22  4           44

  With four backplanes, the default glass is that of the NXP PCF8576. With
  eight, it has a digit on each output, with the segments a to g and the point
  on backplanes 0 to 7.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht16c21
          - holtek,ht16c22
      - items:
          - const: vinka,vk2c21
          - const: holtek,ht16c21

  reg:
    maxItems: 1

  nxp,mux-rate:
    description: Number of backplanes.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 4, 8 ]
    default: 4

  nxp,bias:
    description: Bias of the glass, such as 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 2, 3, 4 ]
    default: 3

  holtek,vlcd:
    description: |
      How the board uses the pin that is either VLCD or the last output.

        internal  The pin is an output, and the chip makes the LCD voltage.
        resistor  The pin is VLCD, and a resistor sets its voltage.
        vdd       The pin is VLCD, and is tied to VDD.

      The glass can use the last output only with "internal". Without this
      property, the chip keeps the setting that it has.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ internal, resistor, vdd ]

  nxp,cascade:
    description: Number of chips.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 1

  nxp,subaddresses:
    description: The chip has no subaddress, and counts as 0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - const: 0

  clocks: false

required:
  - compatible
  - reg

allOf:
  - $ref: nxp,pcf-lcd-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: holtek,ht16c22
    then:
      properties:
        reg:
          const: 0x3f
        nxp,mux-rate:
          const: 4
        nxp,bias:
          enum: [ 2, 3 ]
    else:
      properties:
        reg:
          const: 0x38
        nxp,bias:
          enum: [ 3, 4 ]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@38 {
            compatible = "holtek,ht16c21";
            reg = <0x38>;
            nxp,mux-rate = <8>;
            nxp,bias = <4>;
            holtek,vlcd = "internal";
        };
    };
