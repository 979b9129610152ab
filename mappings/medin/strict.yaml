# What MEDIN's own XSD demands beyond its Schematron. The rows that `_isStrict` guards leave out what it refuses.
conditions:
  # That XSD does not cover non-spatial datasets.
  _isStrict: { where: { $options.strict: 'true', not: isNonGeographic } }

tables:
  _strictRoles:
    pointOfContact: pointOfContact
    owner: owner
    resourceProvider: resourceProvider
    custodian: custodian
    user: user
    distributor: distributor
    originator: originator
    principalInvestigator: principalInvestigator
    processor: processor
    publisher: publisher
    author|coAuthor: author

lists:
  _zones:
    each: [keywords.terms.link, $zoneGroups.terms, $_strictZonePlaces.code]
    via: { lookup: L13.label }
  _strictZonePlaces: { each: $_places, where: { code.link: { via: { lookup: L13.label } } } }
  _realZones: { each: $_zones, unless: { .: [unknown, inapplicable] } }
  _themeNames: { each: [$themes, $themesOfParameters], via: { lookup: P22.label } }
  # The XSD's list of themes runs these four together, and so knows none of them.
  _strictThemes: { each: $_themeNames, unless: { .: [Protected sites, Sea regions, Soil, Geographical names] } }
  _categories: { each: [keywords.terms.link, keywords.terms], via: { lookup: service-categories.label } }
  # What personalDetails withholds must keep that cause, which blanks it in the reports.
  _shownParties: { each: $allParties, unless: isWithheld }
  _verdicts: { each: [$interoperability, $networkServices], where: { has: pass } }

rules:
  - rule: medin-xsd-conformity
    where: _isStrict
    assert:
      where: { any: [{ has: $interoperability.pass }, { is: isService, has: $_verdicts, lacks: $interoperability }] }
    message: MEDIN's XSD needs to know whether the resource conforms to INSPIRE's Regulation 1089/2010 (element 25).
    ask: conformity
  - rule: medin-xsd-sea-area
    where: { is: _isStrict, any: [{ not: isService }, { has: $_boxes }] }
    assert: { var: $_places }
    message: MEDIN's XSD needs a named area beside a box, from a gazetteer with a title and a date (element 13).
    ask: seaArea
  - rule: medin-xsd-zone
    where: _isStrict
    assert: { where: { hasAny: [$_verticalExtents, $_realZones] } }
    message: >-
      MEDIN's XSD needs a vertical extent with its reference system, or else an L13 term other than unknown and
      inapplicable (elements 11 and 14).
    ask: verticalZone
  - rule: medin-xsd-character-set
    where: { is: _isStrict, not: isService }
    assert: { var: characterSets }
    message: MEDIN's XSD needs the data's character set (element 33). Add it, or set one for all records in the settings.
    ask: characterSet
  - rule: medin-xsd-theme
    where: _isStrict
    assert: { var: $_strictThemes }
    message: >-
      MEDIN's XSD needs an INSPIRE theme, and does not know Sea regions, Protected sites, Soil or Geographical names
      (element 11). Add another.
    ask: theme
  - rule: medin-xsd-service-category
    where: { is: [_isStrict, isService] }
    assert: { var: $_categories }
    message: MEDIN's XSD needs a service's category by its English label, such as Map access service (element 11).
    ask: serviceCategory

rows:
  - where: _isStrict
    owner: setting
    remedy: Set targets.medin.strict to false, unless the records must pass MEDIN's own XSD.
    rows:
      - each: $uncited
        drop: [terms, type]
        reason: Under the setting strict, MEDIN takes keywords only from a thesaurus with a title and a date.
      - each: $_shownParties
        where: { lacks: organisation }
        drop: .
        reason: Under the setting strict, a party needs an organisation.
      - each: $_shownParties
        unless: { role: { via: { lookup: _strictRoles } } }
        drop: .
        reason: Under the setting strict, a party needs one of the roles of ISO 19115:2003.
      - each: $_shownParties
        where: { lacks: emails }
        drop: .
        reason: Under the setting strict, a party needs an email address.
      - drop: [$allParties.organisation.ror, $allParties.organisation.name.link]
        reason: Under the setting strict, an organisation's name cannot be a link.
      - drop: [distributions.function, links.function]
        reason: Under the setting strict, a link takes only the functions of ISO 19115:2003.
      - drop: places
        reason: Under the setting strict, a place needs a dated gazetteer, and has no code space.
      - drop: verticalExtents
        reason: Under the setting strict, a vertical extent needs its bounds and a linked system.
      - each: [related.citation, lineage.sources.citation]
        where: { has: title, not: hasPlainDate }
        drop: .
        reason: Under the setting strict, a cited work needs a date of creation, revision or publication.
      - each: conformity
        where: { lacks: pass }
        drop: .
        reason: Under the setting strict, a result must say whether the resource conforms.
      - where: isService
        drop: lineage
        reason: Under the setting strict, a service has no lineage.
      - drop: service.operatesOn
        cause: only-one
        reason: Under the setting strict, a download service operates on one resource, by its full address.
