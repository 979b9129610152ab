conditions:
  # For a property that holds a party.
  isReachable:
    and:
      - some: ['*/organisationName|individualName', { is: hasText }]
      - { var: '*/contactInfo/*/address/*/electronicMailAddress' }

rules:
  - rule: medin-22.1
    requirement: '22.1'
    at: $resource/pointOfContact
    assert: { in: [originator, { var: $resource/pointOfContact/*/role/*/@codeListValue }] }
    message: >-
      MEDIN needs an originator with a name and an email address (element 22.1). Add a point of contact with the role
      originator.
    ask: originator
  - rule: medin-22.2
    requirement: '22.2'
    at: $resource/pointOfContact
    assert: { in: [custodian, { var: $resource/pointOfContact/*/role/*/@codeListValue }] }
    message: >-
      MEDIN needs a custodian with an email address (element 22.2). Add a point of contact with the role custodian, or
      set one for all records in the settings.
    ask: custodian
  - rule: medin-22.3
    requirement: '22.3'
    at: $resource/pointOfContact
    assert: { in: [distributor, { var: $resource/pointOfContact/*/role/*/@codeListValue }] }
    message: >-
      MEDIN needs a distributor with an email address (element 22.3). Add a point of contact with the role distributor,
      or set one for all records in the settings.
    ask: distributor
  - rule: medin-22.4
    requirement: '22.4'
    assert: { '==': [{ countOf: [contact/*/role/*/@codeListValue, { '==': [{ var: . }, pointOfContact] }] }, 1] }
    message: >-
      MEDIN needs exactly one metadata contact with the role pointOfContact (element 22.4). Add one, or set one for all
      records in the settings.
    ask: metadataContact
  - rule: medin-22.5
    requirement: '22.5'
    at: $resource/pointOfContact
    assert: { in: [owner, { var: $resource/pointOfContact/*/role/*/@codeListValue }] }
    message: >-
      MEDIN needs an owner with an email address (element 22.5). Add a point of contact with the role owner, or set one
      for all records in the settings.
    ask: owner
  - rule: medin-22-email
    requirement: '22'
    each: [contact, $resource/pointOfContact]
    when:
      or:
        - '==': [{ var: name() }, contact]
        - matches: [{ var: '*/role/*/@codeListValue' }, '^(originator|custodian|distributor|owner)$']
    assert: { is: isReachable }
    message: >-
      MEDIN needs a name and an email address for this {*/role/*/@codeListValue|name()} (element 22). Add them, or set a
      fallback email in the settings.
    ask: email
  - rule: medin-22-empty
    requirement: '22'
    each: [contact, $resource/pointOfContact]
    assert:
      and:
        - none: ['@nilReason', true]
        - all: ['*/organisationName', { is: isFilled }]
        - all: ['*/contactInfo/*/address/*/electronicMailAddress', { is: isFilled }]
    message: A party, its organisation name or its email address is empty or nil (element 22). Fill it in or remove it.
    json: A contact, its organisation name or its email address is empty (element 22). Fill it in or remove it.
