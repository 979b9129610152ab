rules:
  - rule: medin-5
    requirement: '5'
    each: distributionInfo/*/transferOptions/*/onLine/*
    assert:
      and:
        - { var: linkage }
        - all: [linkage, { matches: [{ first: '*' }, '^(https?|ftp)://'] }]
        - all: [name|description|function, { is: isFilled }]
    message: >-
      A resource locator must start with http://, https:// or ftp://, and any name, description or function needs text
      (element 5).
    stricter: The Schematron accepts a resource locator with no address.
  - rule: medin-5-label
    requirement: '5'
    severity: warning
    each: distributionInfo/*/transferOptions/*/onLine/*
    assert: { var: name|description }
    message: MEDIN asks for a name or a description of the link {linkage} (element 5).
  - rule: medin-20
    requirement: '20'
    assert: { '==': [{ count: $constraints/accessConstraints }, 1] }
    message: >-
      MEDIN needs exactly one statement of the limits on public access (element 20). The settings supply one only for a
      record that is silent on access. Where access is in doubt, this record's warning access-unknown says why.
    ask: access
  - rule: medin-20-ground
    requirement: '20'
    severity: warning
    each: $constraints/accessConstraints
    # INSPIRE has no ground for an embargo.
    when: { '!': { or: [{ is: isNonGeographic }, { matches: [{ var: ../otherConstraints }, '(?i)embargo'] }] } }
    assert: { via: [../otherConstraints/Anchor/@href, { lookup: access-limitations.code }] }
    message: MEDIN asks for INSPIRE's "no limitations", or else the legal ground for limiting access (element 20).
    ask: access
  - rule: medin-21
    requirement: '21'
    assert: { var: $constraints/useConstraints }
    message: MEDIN needs the conditions of use (element 21). Give the licence, or say "no conditions apply".
    ask: useConditions
  - rule: medin-21-layout
    requirement: '21'
    each: $resource/resourceConstraints
    assert:
      and:
        - { var: '*/otherConstraints' }
        - all: ['*/otherConstraints', { is: isFilled }]
        - all:
            - '*/accessConstraints|useConstraints'
            - and:
                - '==': [{ count: '*' }, 1]
                - in: [otherRestrictions, { var: MD_RestrictionCode/@codeListValue }]
    message: >-
      Each block of constraints must use the code otherRestrictions, and say the rest in otherConstraints (elements 20
      and 21).
    json: >-
      Each constraint must have the restriction_code otherRestrictions, and say the rest in its statement (elements 20
      and 21).
  - rule: medin-23
    requirement: '23'
    when: { is: isData }
    assert: { var: distributionInfo/MD_Distribution/distributionFormat/MD_Format }
    message: MEDIN needs a data format under distributionFormat (element 23). Add one, or "Unknown".
    json: MEDIN needs a format for the data as a whole (element 23). isowalk convert takes it from a distributor's.
    ask: format
  - rule: medin-23-category
    requirement: '23'
    each: distributionInfo/*/distributionFormat/*
    assert:
      and:
        - '==': [{ count: name }, 1]
        - '==': [{ count: version }, 1]
        - all: [name, { is: isFilled }]
        - or:
            - some:
                - name/*/@href
                - and:
                    - matches: [{ var: . }, '^http://vocab\.nerc\.ac\.uk/collection/M01/current/']
                    - via: [., [{ extract: '^(.*?/current/[^/]+)' }, { lookup: M01.code }]]
            - and:
                - in: [Unknown, { var: name/CharacterString/text() }]
                - in: [inapplicable, { var: version/@nilReason }]
    message: >-
      A format needs a version and a name anchored to one of the M01 categories, or the name Unknown with an
      inapplicable version (element 23).
    json: A format needs a version, and an href to one of the M01 categories (element 23).
    stricter: The Schematron reads no vocabulary, so it accepts an invented code.
  - rule: medin-23-unknown
    requirement: '23'
    severity: warning
    when: { and: [{ is: isData }, { var: distributionInfo/*/distributionFormat/*/name }] }
    assert: { some: [distributionInfo/*/distributionFormat/*/name, { '!=': [{ var: . }, Unknown] }] }
    message: The format of the data is unknown (element 23). Give its M01 category if you can.
    ask: format
