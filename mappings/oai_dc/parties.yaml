# Creators, publishers and contributors, by name alone.
lists:
  named: { each: parties, where: { hasAny: [person.name, organisation.name] }, unless: _isStandIn }
  # Creators are the first of these three groups that has anyone, as in DataCite.
  creators: { each: $named, where: _isAuthor, otherwise: $originators }
  originators: { each: $named, where: { role: originator }, otherwise: $investigators }
  investigators: { each: $named, where: { role: principalInvestigator } }
  publishers: { each: $named, where: { role: publisher } }
  contributors: { each: $named, unless: { among: [$creators, $publishers] } }

rows:
  - id: creators
    each: $creators
    distinct: person.name|organisation.name
    apart: person.orcid
    to: dc:creator
    from: [person.name, organisation.name]
    rows: [{ where: { role: author }, implies: role }, { narrows: role }]
  - id: publishers
    each: $publishers
    distinct: organisation.name|person.name
    to: dc:publisher
    from: [organisation.name, person.name]
    implies: role
  - id: contributors
    each: $contributors
    distinct: person.name|organisation.name
    apart: person.orcid
    to: dc:contributor
    from: [person.name, organisation.name]
