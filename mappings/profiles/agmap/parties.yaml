# Groups 5, 6 and 7: the responsible party, the distributor and the metadata's creator.
paths:
  parties: $resource/pointOfContact/*
  distributors: /distributionInfo/*/distributor/*/distributorContact/*
  partyNames: [$parties/organisationName|individualName, $parties/party/*/name]
  distributorNames: [$distributors/organisationName|individualName, $distributors/party/*/name]
  recordLanguage: [/language, /defaultLocale/*/language]
  # From a party.
  name: [organisationName|individualName, party/*/name]
  email: .//electronicMailAddress

conditions:
  # For a CI_Date of the record itself, in ISO 19115-3.
  isUpdate:
    matches: [{ var: dateType/*/@codeListValue }, '^(creation|revision|lastUpdate|lastRevision|publication)$']

rules:
  - rule: agmap-party
    requirement: G5
    assert: { var: $parties }
    message: >-
      The resource has no responsible party (elements 50, 51 and 58). Add a point of contact with a role, a name and an
      email address.
  - rule: agmap-party-once
    requirement: G5
    each: $parties
    when: { some: [$name, { is: hasText }] }
    assert: { '==': [{ first: $name }, { first: $partyNames }] }
    message: >-
      AGMAP allows one responsible party, and "{$name}" is a further one. Keep one, repeated for each of its roles.
  - rule: agmap-50
    requirement: '50'
    each: $parties
    at: role
    assert:
      and:
        - { var: $role }
        - all:
            - $role
            - in:
                - { var: . }
                - - resourceProvider
                  - custodian
                  - owner
                  - user
                  - distributor
                  - originator
                  - pointOfContact
                  - principalInvestigator
                  - processor
                  - publisher
                  - author
    message: >-
      A party's role is missing or not allowed. Give resourceProvider, custodian, owner, user, distributor, originator,
      pointOfContact, principalInvestigator, processor, publisher or author.
  - rule: agmap-51
    requirement: '51'
    each: $parties
    assert: { some: [$name, { is: hasText }] }
    message: A responsible party has no name. Name the organisation or the person.
  - rule: agmap-58
    requirement: '58'
    each: $parties
    assert: { some: [$email, { is: hasText }] }
    message: A responsible party has no email address. Add one.
  - rule: agmap-party-details-once
    requirement:
      deliveryPoint: '52'
      city: '53'
      postalCode: '54'
      country: '55'
      voice: '56'
      facsimile: '57'
      electronicMailAddress: '58'
      onlineResource: '59'
    each: $parties//deliveryPoint|city|postalCode|country|voice|facsimile|electronicMailAddress|onlineResource
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
  - rule: agmap-60
    requirement: '60'
    assert:
      or:
        - some: [$distributorNames, { is: hasText }]
        - in: [distributor, { var: $parties/role/*/@codeListValue }]
    message: >-
      No distributor is named. Add one to the distribution information, or give the responsible party that role too.
  - rule: agmap-distributor-once
    requirement: G6
    each: $distributors
    when: { some: [$name, { is: hasText }] }
    assert: { '==': [{ first: $name }, { first: $distributorNames }] }
    message: AGMAP allows one distributor, and "{$name}" is a further one. Keep one.
  - rule: agmap-67
    requirement: '67'
    each: $distributors
    assert: { some: [$email, { is: hasText }] }
    message: The distributor has no email address. Add one.
  - rule: agmap-distributor-details-once
    requirement:
      deliveryPoint: '61'
      city: '62'
      postalCode: '63'
      country: '64'
      voice: '65'
      facsimile: '66'
      electronicMailAddress: '67'
      onlineResource: '68'
    each: $distributors//deliveryPoint|city|postalCode|country|voice|facsimile|electronicMailAddress|onlineResource
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
  - rule: agmap-76
    requirement: '76'
    assert: { and: [{ var: contact/* }, { all: [contact/*, { some: [$name, { is: hasText }] }] }] }
    message: The metadata's creator is not named. Add a metadata contact, and name each one.
  - rule: agmap-83
    requirement: '83'
    each: contact/*
    assert: { some: [$email, { is: hasText }] }
    message: The metadata's creator has no email address. Add one.
  - rule: agmap-creator-details-once
    requirement:
      deliveryPoint: '77'
      city: '78'
      postalCode: '79'
      country: '80'
      voice: '81'
      facsimile: '82'
      onlineResource: '84'
    each: contact//deliveryPoint|city|postalCode|country|voice|facsimile|onlineResource
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
  - rule: agmap-85
    requirement: '85'
    assert: { and: [{ '==': [{ count: $recordLanguage }, 1] }, { all: [$recordLanguage, { is: isUkLanguage }] }] }
    message: The record needs one metadata language. Give eng, cor, gla, gle, sco or cym.
  - rule: agmap-88
    requirement: '88'
    assert:
      or:
        - and: [{ '==': [{ count: dateStamp }, 1] }, { all: [dateStamp, { is: isDate }] }]
        - some: [dateInfo/*, { and: [{ is: isUpdate }, { some: [date, { is: isDate }] }] }]
    message: The record needs one valid date of its last update. Give a date stamp, such as 2024-03-18.
  - rule: agmap-record-once
    requirement:
      fileIdentifier: '86'
      metadataIdentifier: '86'
      metadataStandardName: '89'
      metadataStandard: '89'
      metadataStandardVersion: '90'
    each: fileIdentifier|metadataIdentifier|metadataStandardName|metadataStandard|metadataStandardVersion
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
