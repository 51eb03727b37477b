# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8578.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8578 and PCF8579 dot matrix LCD controllers

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description:
  A PCF8578 drives the rows of the glass, and each PCF8579 drives 40 columns.
  Sixteen chips fit on each of two I2C addresses. The default glass is one
  matrix over all outputs.

properties:
  compatible:
    oneOf:
      - description:
          Mixed mode. The PCF8578 is the first chip, at subaddress 0, and drives
          columns with the pins that the rows leave free. The first of those is
          output 0. Any further chips are PCF8579s.
        const: nxp,pcf8578
      - description:
          Row mode. The PCF8578 holds no display data, so the cascade counts
          only the PCF8579s.
        const: nxp,pcf8579

  reg:
    description:
      One address, or both. Subaddresses 16 to 31 are 0 to 15 of the second. In
      row mode, the PCF8578 may have the second to itself.
    minItems: 1
    maxItems: 2
    items:
      items:
        - enum: [ 0x3c, 0x3d ]

  nxp,mux-rate:
    description: Number of rows that are driven.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 8, 16, 24, 32 ]
    default: 32

required:
  - compatible
  - reg

allOf:
  - $ref: nxp,pcf-lcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "nxp,pcf8578";
            reg = <0x3c>;
            nxp,mux-rate = <8>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* 80 x 64 dots in two bands, with the lower one wired from the right */
        display@3c {
            compatible = "nxp,pcf8579";
            reg = <0x3c>, <0x3d>;
            nxp,cascade = <4>;

            matrix {
                width = <80>;
                height = <64>;
                nxp,columns = <0 79>, <159 80>;
                nxp,flip-y;
            };
        };
    };
