# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf-lcd-glass.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Glass on an NXP PCF857x LCD controller

maintainers:
  - The pcflcd developers <pcflcd@example.org>

description: |
  A passive LCD is a grid of outputs (segment or column pins) by backplanes (or
  rows). Each crossing is an element, written <output backplane>. Outputs count
  from 0 through the whole cascade.

  The children say which element is which segment, icon or dot. They may stand
  together, but no two may share an element, except as said of marks and units
  below. With no child, the glass is the controller's default.

$defs:
  text:
    description:
      One string in UTF-8. The schema tools take only printable ASCII for a
      string, and any other text for its bytes, with the closing NUL.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/string
      - $ref: /schemas/types.yaml#/definitions/uint8-array

  unit:
    description:
      The text of a unit of measurement, in 1 to 8 spellings such as "psi" and
      "PSI". Each has 1 to 8 characters with no blank at either end. A line has
      each spelling once. The schema tools see text beyond ASCII as bytes, and
      so check only the length of the whole list.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/string-array
        minItems: 1
        maxItems: 8
        items:
          pattern: '^[^ ](.{0,6}[^ ])?$'
      - $ref: /schemas/types.yaml#/definitions/uint8-array
        minItems: 3
        maxItems: 264

properties:
  display-width-chars:
    description:
      Digits of the default glass, or text cells across a matrix. All that fit,
      if absent.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 1024

  display-height-chars:
    description:
      Lines of text on a matrix. All that fit, if absent.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 1024

  nxp,line-lengths:
    description:
      Digits in each line, from the top. They form one line, if absent.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 1024
    items:
      minimum: 1
      maximum: 1024

  nxp,text-align:
    description:
      The end of each line at which the glass is meant to show a reading. With
      none, the lines are not readings but rows of characters.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ none, left, right ]
    default: none

  nxp,boot-text:
    description:
      Text that the glass shows until there is something else to show. A newline
      starts the next line. All of it must fit.
    $ref: '#/$defs/text'
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/string
        pattern: '^.{0,4095}$'
      - $ref: /schemas/types.yaml#/definitions/uint8-array
        minItems: 2
        maxItems: 4096

  digits:
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description:
              Position. 0 is top left, and the count runs on through the lines
              without a gap.
            minimum: 0
            maximum: 1023

          segments:
            description: |
              The elements of 7, 14 or 16 segments, then that of the point if
              there is one.

                 7: a b c d e f g
                14: a b c d e f g1 g2 h i j k l m
                16: as 14, where a and d are the left halves; then their right
                    halves

                 ---a---       ---a---
                |       |     |\  |  /|
                f       b     f h i j b
                |       |     |  \|/  |
                 ---g---       -g1 g2-
                |       |     |  /|\  |
                e       c     e k l m c
                |       |     |/  |  \|
                 ---d---       ---d---

              <0xffff 0> is a segment that the glass lacks. An element that
              forms two segments is named twice.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 17
            not:
              minItems: 9
              maxItems: 13
            items:
              items:
                - description: Output
                  anyOf:
                    - maximum: 1279
                    - const: 0xffff
                - description: Backplane
                  maximum: 31

          corners:
            description:
              Six further elements of a 7-segment digit, which fill the places
              where its segments meet. They are listed clockwise from the top
              left. <0xffff 0> is a corner that the glass lacks.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 6
            maxItems: 6
            items:
              items:
                - description: Output
                  anyOf:
                    - maximum: 1279
                    - const: 0xffff
                - description: Backplane
                  maximum: 31

          nxp,repeat:
            description:
              Number of digits, from this position on, that are wired alike.
            $ref: /schemas/types.yaml#/definitions/uint32
            minimum: 1
            maximum: 1024
            default: 1

          nxp,stride:
            description:
              Outputs from one repeated digit to the next. Negative where the
              outputs run from right to left.
            $ref: /schemas/types.yaml#/definitions/int32
            minimum: -1279
            maximum: 1279

        patternProperties:
          '^(colon|leading-point|minus|plus)$':
            description: |
              A mark, as the elements that light together to form it.

                colon          after the digit; of two elements, the upper dot
                               is the first
                leading-point  a point before the digit
                minus, plus    a sign before the digit

              All but the colon stand only before the first digit of a line.
              With nxp,repeat, that is the first of the node's digits.

              A mark may share elements with other marks, with an icon and with
              its own digit, but not with another digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 4
            items:
              items:
                - description: Output, or 0xffff for an element that is missing
                  anyOf:
                    - maximum: 1279
                    - const: 0xffff
                - description: Backplane
                  maximum: 31

        required:
          - reg
          - segments

        dependentRequired:
          nxp,stride: [ 'nxp,repeat' ]

        dependentSchemas:
          corners:
            properties:
              segments:
                minItems: 7
                maxItems: 8
          nxp,repeat:
            properties:
              colon: false
            if:
              properties:
                nxp,repeat:
                  minimum: 2
            then:
              required:
                - nxp,stride

    required:
      - '#address-cells'
      - '#size-cells'

  leds:
    description: Icons and bars.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        additionalProperties: false

        properties:
          reg:
            description:
              The element of an icon, or those of a bar in the order in which
              it fills.
            minItems: 1
            maxItems: 255
            items:
              items:
                - description: Output
                  maximum: 1279
                - description: Backplane
                  maximum: 31

          color: true
          function: true
          function-enumerator: true
          label: true
          linux,default-trigger: true

          default-state:
            enum: [ 'on', 'off' ]

          nxp,unit:
            description: The unit that the icon shows.
            $ref: '#/$defs/unit'
            # The schema tools do not look for a property's type in $defs.
            oneOf:
              - $ref: /schemas/types.yaml#/definitions/string-array
              - $ref: /schemas/types.yaml#/definitions/uint8-array

          nxp,line:
            description: The line of digits, from 0, that the unit stands beside.
            $ref: /schemas/types.yaml#/definitions/uint32
            maximum: 1023
            default: 0

        required:
          - reg

        dependentRequired:
          nxp,line: [ 'nxp,unit' ]

    required:
      - '#address-cells'
      - '#size-cells'

  units:
    description:
      Units of measurement that are formed from shared elements, such as a
      Celsius and a Fahrenheit sign with a common stem. Text lights them as it
      lights an icon that has nxp,unit, but they are no LEDs. There are at most
      256 of them.
    type: object

    additionalProperties:
      type: object
      additionalProperties: false

      properties:
        nxp,elements:
          description:
            The elements that light together to form the unit. A unit may share
            elements with other units and with an icon.
          $ref: /schemas/types.yaml#/definitions/uint32-matrix
          minItems: 1
          maxItems: 8
          items:
            items:
              - description: Output
                maximum: 1279
              - description: Backplane
                maximum: 31

        nxp,unit:
          $ref: '#/$defs/unit'

        nxp,line:
          description: As for an icon.
          $ref: /schemas/types.yaml#/definitions/uint32
          maximum: 1023
          default: 0

      required:
        - nxp,elements
        - nxp,unit

  matrix:
    description:
      Dots in rows and columns. A matrix that is taller than the mux rate is
      split into bands, each with outputs of its own.
    type: object
    additionalProperties: false

    properties:
      width:
        description:
          Dots across. All outputs, divided among the bands, if absent.
        $ref: /schemas/types.yaml#/definitions/uint32
        minimum: 1
        maximum: 1280

      height:
        description:
          Dots down, up to the mux rate or a multiple of it. The mux rate, if
          absent. With nxp,rows, it can only be the length of that.
        $ref: /schemas/types.yaml#/definitions/uint32
        minimum: 1
        maximum: 40960

      nxp,columns:
        description:
          Ranges of outputs, in the order of the columns from left to right and
          band by band. A range may run downwards. From output 0 up, if absent.
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        minItems: 1
        maxItems: 1280
        items:
          items:
            - description: First output
              maximum: 1279
            - description: Last output
              maximum: 1279

      nxp,rows:
        description:
          For each row from the top, its band times the mux rate, plus its
          backplane. The elements of rows that are left out may be icons or
          segments. From 0 up, if absent.
        $ref: /schemas/types.yaml#/definitions/uint32-array
        minItems: 1
        maxItems: 40960
        uniqueItems: true
        items:
          maximum: 40959

      nxp,flip-x:
        description: The columns run from right to left.
        type: boolean

      nxp,flip-y:
        description: The rows run from the bottom up.
        type: boolean

      rotation:
        description:
          The degrees by which the glass is mounted counter-clockwise. At 90 its
          right edge is on top. The other properties describe it unturned.
        $ref: /schemas/types.yaml#/definitions/uint32
        enum: [0, 90, 180, 270]

dependentRequired:
  units: [ digits ]

dependentSchemas:
  digits:
    properties:
      display-height-chars: false
      display-width-chars: false

allOf:
  - if:
      not:
        required:
          - nxp,line-lengths
    then:
      properties:
        digits:
          patternProperties:
            '^digit@0*[1-9a-f]':
              properties:
                leading-point: false
                minus: false
                plus: false

  - if:
      not:
        required:
          - digits
    then:
      properties:
        leds:
          patternProperties:
            '^led@':
              properties:
                nxp,unit: false

  # Icons alone show no text.
  - if:
      properties:
        digits: false
        matrix: false
      required:
        - leds
    then:
      properties:
        nxp,boot-text: false
        nxp,text-align: false

additionalProperties: true
