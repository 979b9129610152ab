# Creators, publishers and contributors, by name alone.
lists:
  named: { each: parties, when: { or: [{ var: person.name }, { var: organisation.name }] } }
  # Creators are the first of these three groups that has anyone, as in DataCite.
  creators: { each: $named, when: { in: [{ var: role }, [author, coAuthor]] }, otherwise: $originators }
  originators: { each: $named, when: { '==': [{ var: role }, originator] }, otherwise: $investigators }
  investigators: { each: $named, when: { '==': [{ var: role }, principalInvestigator] } }
  publishers: { each: $named, when: { '==': [{ var: role }, publisher] } }
  contributors: { each: $named, when: { '!': { or: [{ among: $creators }, { among: $publishers }] } } }

rows:
  - each: $creators
    distinct: person.name|organisation.name
    apart: person.orcid
    to: dc:creator
    from: [person.name, organisation.name]
    narrows: role
  - each: $publishers
    distinct: organisation.name|person.name
    to: dc:publisher
    from: [organisation.name, person.name]
    implies: role
  - each: $contributors
    distinct: person.name|organisation.name
    apart: person.orcid
    to: dc:contributor
    from: [person.name, organisation.name]
