# Group 6: distribution and constraints.
paths:
  transfers: [/distributionInfo/*/transferOptions/*, /distributionInfo/*/distributor/*/distributorTransferOptions/*]
  formats: [/distributionInfo/*/distributionFormat/*, /distributionInfo/*/distributor/*/distributorFormat/*]

rules:
  - rule: agmap-69
    requirement: '69'
    each: $transfers/offLine/*/name/*/@codeListValue
    assert:
      in:
        - { var: . }
        - - cdRom
          - dvd
          - dvdRom
          - 3halfInchFloppy
          - 5quarterInchFloppy
          - 7trackTape
          - 9trackTape
          - 3480Cartridge
          - 3490Cartridge
          - 3580Cartridge
          - 4mmCartridgeTape
          - 8mmCartridgeTape
          - 1quarterInchCartridgeTape
          - digitalLinearTape
          - onLine
          - satellite
          - telephoneLink
          - hardcopy
    message: >-
      The supply medium "{.}" is not allowed. Give a code from ISO's list of media, such as cdRom, dvd, onLine or
      hardcopy.
  - rule: agmap-70
    requirement: '70'
    severity: warning
    assert: { some: [$transfers/onLine/*/linkage, { is: hasText }] }
    message: The record gives no link to the resource. If it is online, add one to the transfer options.
  - rule: agmap-71
    requirement: '71'
    when: { some: [$transfers/transferSize, { is: hasText }] }
    assert:
      and: [{ '==': [{ count: $transfers/transferSize }, 1] }, { all: [$transfers/transferSize, { is: isNumber }] }]
    message: The file size must be one number. Give the total, without its unit.
  - rule: agmap-format-once
    requirement: { name: '72', version: '73' }
    each: $formats/name|version
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
  - rule: agmap-74
    requirement: '74'
    assert:
      some:
        - $constraints
        - or:
            - some: [useLimitation, { is: hasText }]
            - and: [{ var: useConstraints }, { some: [otherConstraints|reference, { is: hasText }] }]
    message: The record gives no constraints on use. Add a use limitation or a licence, or say that no conditions apply.
  - rule: agmap-75
    requirement: '75'
    assert:
      some:
        - $constraints
        - or:
            - some:
                - accessConstraints/*/@codeListValue
                - and: [{ is: hasText }, { '!=': [{ var: . }, otherRestrictions] }]
            - and:
                - some: [otherConstraints, { is: hasText }]
                - or: [{ var: accessConstraints }, { '!': { var: useConstraints } }]
    message: The record gives no limitations on public access. Add an access constraint, or say that there are none.
