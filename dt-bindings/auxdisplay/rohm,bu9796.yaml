# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rohm,bu9796.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Rohm BU9796 segment LCD controller

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description:
  Write-only I2C controllers for glass with four backplanes. The BU9796 has 20
  outputs, of which the BU9796AMUV has pins for the first 12. The BU9792 has 36,
  of which the AiP31620E in 24 pins has only 11 to 25. They run on their own
  oscillator, and cannot be cascaded. The default glass is that of the NXP
  PCF8576.

properties:
  compatible:
    oneOf:
      - enum:
          - rohm,bu91796
          - rohm,bu9792
          - rohm,bu9796
      - items:
          - enum:
              - belling,bl55072a
              - gnsemic,gnv1792s
              - icore,aip31620e
              - rohm,bu9797
          - const: rohm,bu9792
      - items:
          - const: rohm,bu91796
          - const: rohm,bu9796

  reg:
    const: 0x3e

  nxp,mux-rate:
    description: Number of backplanes.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 4

  nxp,bias:
    description: Bias of the glass, 2 for 1/2 and 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 2, 3 ]
    default: 3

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

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "rohm,bu9796";
            reg = <0x3e>;
            vdd-supply = <&lcd_vdd>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 0>, <1 0>, <1 1>, <1 3>, <0 3>, <0 1>, <1 2>, <0 2>;
                    nxp,repeat = <6>;
                    nxp,stride = <2>;
                };
            };
        };
    };
