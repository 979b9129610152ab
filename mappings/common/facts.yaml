# Facts about the resource that several targets need, each worked out once.
conditions:
  # For a party. A job title alone names nobody.
  _isNamed: { where: { hasAny: [person, organisation] } }
  _isAuthor: { where: { role: [author, coAuthor] } }
  # For a link.
  _hasAddress: { where: { url: { via: uri } } }
  _isDownload: { where: { kind: download } }
  # For a related resource.
  _isWhole: { where: { relation: [largerWorkCitation, series, partOfSeamlessDatabase, collectiveTitle] } }
  # Of those relations, this one says no more than "is part of".
  _isPlainWhole: { where: { relation: largerWorkCitation } }
  # For a place. A link to a whole gazetteer does not name one.
  _isGazetteer: { where: { uri: { matches: '/current/?$' } } }

lists:
  # The earliest comes first, except that the latest revision does.
  _created: { each: dates, where: { type: creation }, sort: date }
  _published: { each: dates, where: { type: publication }, sort: date }
  _released: { each: dates, where: { type: released }, sort: date }
  _revised: { each: dates, where: { type: [revision, lastUpdate, lastRevision] }, sort: -date }
  # W3C dates cannot have these.
  _zonelessTimes: { each: [dates.date, periods.start.exact, periods.end.exact], where: { .: { matches: 'T[^Z+-]*$' } } }
  # A proposed DOI is not registered, so it has no link. Of several DOIs, none is certainly the resource's own.
  _doiLinks: { each: dois, via: [encode, { prefix: 'https://doi.org/' }] }
  _ownDoiLink: { each: $_doiLinks, when: { '==': [{ count: /dois }, 1] } }
  # Whatever states the resource's type states these too.
  _typeRepeats: { each: [types, typeNames], where: { .: { in: /kind } } }
