# The declaration of the profile (requirement 02, appendix 1) and MAGIC's contact details (requirement 08, appendix 2).
# Each edition defines the condition citesEdition.
paths:
  contacts: [$resource/pointOfContact/*, $citation/citedResponsibleParty/*]
  everyContact: [$contacts, /contact/*]
  # From a party.
  address: contactInfo/*/address/*
  website: contactInfo/*/onlineResource/*

conditions:
  # For a conformance result.
  hasProfileTitle:
    in:
      - British Antarctic Survey (BAS) Mapping and Geographic Information Centre (MAGIC) Discovery Metadata Profile
      - { var: specification/*/title }
  # For a party.
  seemsMagic:
    or:
      - matches: [{ var: organisationName }, '(?i)Mapping and Geographic Information Centre|\bMAGIC\b']
      - in: [magic@bas.ac.uk, { var: $address/electronicMailAddress }]
  isMagicContact: { and: [{ in: [pointOfContact, { var: $role }] }, { is: seemsMagic }] }
  hasMagicName:
    and:
      - in: ['Mapping and Geographic Information Centre, British Antarctic Survey', { var: organisationName }]
      - in: ['https://ror.org/01rhff309', { var: organisationName/Anchor/@href }]
      - in: [ror, { var: organisationName/Anchor/@title }]
  hasMagicPhone: { in: ['+44 (0)1223 221400', { var: contactInfo/*/phone/*/voice }] }
  hasMagicEmail: { in: [magic@bas.ac.uk, { var: $address/electronicMailAddress }] }
  hasMagicAddress:
    and:
      - in: ['British Antarctic Survey, High Cross, Madingley Road', { var: $address/deliveryPoint }]
      - in: [Cambridge, { var: $address/city }]
      - in: [Cambridgeshire, { var: $address/administrativeArea }]
      - in: [CB3 0ET, { var: $address/postalCode }]
      - in: [United Kingdom, { var: $address/country }]
  hasMagicWebsite:
    and:
      - in: ['https://www.bas.ac.uk/teams/magic', { var: $website/linkage }]
      - in: [Mapping and Geographic Information Centre (MAGIC) - BAS public website, { var: $website/name }]
      - in:
          - General information about the BAS Mapping and Geographic Information Centre (MAGIC) from the British Antarctic Survey (BAS) public website.
          - { var: $website/description }
      - in: [information, { var: $website/function/*/@codeListValue }]
  isExactlyMagic:
    and:
      - { is: hasMagicName }
      - { is: hasMagicPhone }
      - { is: hasMagicEmail }
      - { is: hasMagicAddress }
      - { is: hasMagicWebsite }
  # A member of MAGIC may be a contact too, with details of their own, so long as the team itself is there.
  isInexactContact:
    and:
      - is: isMagicContact
      - none:
          - ../../contact|pointOfContact|citedResponsibleParty/*
          - and: [{ is: isMagicContact }, { is: isExactlyMagic }]

rules:
  - rule: magic-02
    requirement: '02'
    at: dataQualityInfo/*
    assert: { some: [$conformity, { is: citesEdition }] }
    message: >-
      The record does not declare this edition of the profile. Add the domain consistency element from its appendix 1.
  - rule: magic-02-title
    requirement: '02'
    each: $conformity
    when: { is: citesEdition }
    at: specification/*/title
    assert: { is: hasProfileTitle }
    message: >-
      The declaration has the wrong title. Set it to "British Antarctic Survey (BAS) Mapping and Geographic Information
      Centre (MAGIC) Discovery Metadata Profile".
  - rule: magic-02-publisher
    requirement: '02'
    each: $conformity
    when: { is: citesEdition }
    at: specification/*/citedResponsibleParty
    assert:
      some:
        - specification/*/citedResponsibleParty/*
        - and: [{ in: [publisher, { var: $role }] }, { is: isExactlyMagic }]
    message: >-
      The declaration does not give MAGIC's exact details with the role publisher. Copy the contact from the profile's
      appendix 1.
  - rule: magic-02-result
    requirement: '02'
    each: $conformity
    when: { is: citesEdition }
    at: pass
    assert: { matches: [{ var: pass/Boolean }, '^(true|1)$'] }
    message: The declaration does not say that the record complies. Set its result (pass) to true.
  - rule: magic-08
    requirement: '08'
    assert: { some: [$contacts, { is: isMagicContact }] }
    message: >-
      MAGIC is not a point of contact for the resource. Add the contact from the profile's appendix 2, with the role
      pointOfContact.
  - rule: magic-08-record
    requirement: '08'
    assert: { some: [contact/*, { is: isMagicContact }] }
    message: >-
      MAGIC is not a point of contact for the record itself. Add the contact from the profile's appendix 2 to the
      metadata contacts.
  - rule: magic-08-name
    requirement: '08'
    each: $everyContact
    when: { is: isInexactContact }
    at: organisationName
    assert: { is: hasMagicName }
    message: >-
      MAGIC's name or its link is wrong. Give "Mapping and Geographic Information Centre, British Antarctic Survey",
      with the link https://ror.org/01rhff309 and the link title ror.
  - rule: magic-08-phone
    requirement: '08'
    each: $everyContact
    when: { is: isInexactContact }
    at: contactInfo/*/phone/*/voice
    assert: { is: hasMagicPhone }
    message: MAGIC's telephone number is missing or wrong. Give "+44 (0)1223 221400".
  - rule: magic-08-email
    requirement: '08'
    each: $everyContact
    when: { is: isInexactContact }
    at: $address/electronicMailAddress
    assert: { is: hasMagicEmail }
    message: MAGIC's email address is missing or wrong. Give magic@bas.ac.uk.
  - rule: magic-08-address
    requirement: '08'
    each: $everyContact
    when: { is: isInexactContact }
    at: $address
    assert: { is: hasMagicAddress }
    message: >-
      MAGIC's postal address is missing or wrong. Its five parts are "British Antarctic Survey, High Cross, Madingley
      Road", "Cambridge", "Cambridgeshire", "CB3 0ET" and "United Kingdom".
  - rule: magic-08-website
    requirement: '08'
    each: $everyContact
    when: { is: isInexactContact }
    at: $website
    assert: { is: hasMagicWebsite }
    message: >-
      MAGIC's website is missing or wrong. Give https://www.bas.ac.uk/teams/magic with the function information, and
      copy its title and description from the profile's appendix 2.

readings:
  - requirement: '08'
    question: >-
      The text puts the contact in the resource's citation. BAS's schema and examples put it among the resource's
      contacts, and the record's too.
    reading: It must be in the citation or among the resource's contacts, and also among the record's.
