# What ISO 19115 itself demands, in either encoding. Every profile that judges a record as written includes it.
# Each rule is a fallback, so a profile's own rule speaks first.
rules:
  - rule: iso-title
    requirement: ISO 19115
    fallback: true
    at: $citation/title
    assert: { some: [$citation/title, { is: hasText }] }
    message: The resource has no title, which ISO 19115 requires. Add one.
    stricter: The Schematron skips the title if the citation is missing too.
  - rule: iso-abstract
    requirement: ISO 19115
    fallback: true
    at: $resource/abstract
    assert: { some: [$resource/abstract, { is: hasText }] }
    message: The resource has no abstract, which ISO 19115 requires. Add one.
    stricter: The Schematron skips the abstract if the identification is missing too.
  # mappings/vocabularies/iso-mandatory.tsv lists them.
  - rule: iso-mandatory
    requirement: ISO 19115
    fallback: true
    each: lacks()
    assert: { '!': true }
    message: ISO 19115 requires {.} in {../name()}. Give it a value, or a nilReason if there is none.
    json: ISO 19115 requires a value at {pointer()}. Add one.
    stricter: &leftToXsd The Schematron leaves this to ISO's XSD.

  - rule: iso-date
    requirement: ISO 19115
    fallback: true
    each: [//Date, //DateTime, //beginPosition, //endPosition, //timePosition]
    # A position in another frame, such as geological time, need not be a date.
    when: { and: [{ is: hasText }, { all: ['@frame', { matches: [{ var: . }, '8601'] }] }] }
    # A year, a month, a day that is in the calendar, or a time on one.
    assert:
      matches:
        - { var: . }
        - '^-?\d{4,}(?<!^\d{5,})(?!-02-3|-(0[469]|11)-31)((?<=[02468][48]|[2468]0|[13579][26]|([02468][048]|[13579][26])00)|(?!-02-29))(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])(T(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00:00))?)?)?(Z|[+-](0\d|1[0-4]):[0-5]\d)?$'
    message: '"{.}" is not a date in the required form of ISO 8601. Write it as 2024, 2024-03, 2024-03-18 or 2024-03-18T09:30:00Z.'
    stricter: *leftToXsd
  - rule: iso-date-type
    requirement: ISO 19115
    fallback: true
    each: [/dateStamp, //CI_Date/date, //editionDate]
    when: { and: [{ is: hasText }, { '==': [{ var: pointer() }, ''] }] }
    assert:
      and:
        - { var: Date|DateTime }
        - none: [Date, { matches: [{ var: . }, T] }]
        - all: [DateTime, { matches: [{ var: . }, '^$|T\d\d:\d\d:\d\d'] }]
    message: >-
      "{.}" is in the wrong element for its form. Put a date in a gco:Date, and a date with hours, minutes and seconds
      in a gco:DateTime.
    stricter: *leftToXsd
  - rule: iso-number
    requirement: ISO 19115
    fallback: true
    each: [//Decimal, //Real, //Distance, //EX_GeographicBoundingBox/*/CharacterString]
    when: { is: hasText }
    assert: { is: isNumber }
    message: '"{.}" is not a number. Write it with digits and a decimal point alone, such as -60.5.'
    stricter: *leftToXsd
  - rule: iso-integer
    requirement: ISO 19115
    fallback: true
    each: //Integer
    when: { is: hasText }
    assert: { matches: [{ var: . }, '^[+-]?\d+$'] }
    message: '"{.}" is not a whole number. Write it with digits alone, such as 25000.'
    stricter: *leftToXsd
  - rule: iso-boolean
    requirement: ISO 19115
    fallback: true
    each: //Boolean
    when: { is: hasText }
    assert: { matches: [{ var: . }, ^(true|false|1|0)$] }
    message: '"{.}" is neither true nor false. Write one of those, in lower case.'
    stricter: *leftToXsd
  - rule: iso-topic
    requirement: ISO 19115
    fallback: true
    each: //MD_TopicCategoryCode
    when: { is: hasText }
    assert:
      matches:
        - { var: . }
        - ^(farming|biota|boundaries|climatologyMeteorologyAtmosphere|economy|elevation|environment|geoscientificInformation|health|imageryBaseMapsEarthCover|intelligenceMilitary|inlandWaters|location|oceans|planningCadastre|society|structure|transportation|utilitiesCommunication|extraTerrestrial|disaster)$
    message: '"{.}" is not one of ISO''s topic categories. Give one in its exact spelling, such as oceans or inlandWaters.'
    stricter: *leftToXsd
