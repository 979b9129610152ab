# Links that say what they lead to. DataCite has no place for a download.
lists:
  _links: { each: [distributions, links], where: _hasAddress }

conditions:
  # For a link's label. "Manual" is also an adjective, a tool's help is not about the data, and "data and readme" is data.
  _namesDocumentation:
    where:
      .:
        matches: >-
          (?i)\b(documentation|handbook|read-?me|data dictionary|(user|product|data)('s|s'?)? (guide|manual))\b|\w manual\s*($|[-(:,])
        not: { matches: '(?i)\b(help|access)\b|(\band|\bwith|&|,) (\w+ )?(documentation|read-?me)' }
  _isDocumentation:
    where:
      any: [{ name: { some: _namesDocumentation } }, { lacks: name, description: { some: _namesDocumentation } }]
      not: [{ has: service }, _isOwnPage, { url: { in: [/related.uri, /licences.url] } }, _mayBeOwnDoi]
  _isOwnPage:
    or:
      - { where: { url: { in: [/landingPage, /uri] } } }
      - { in: [{ via: [url, [{ extract: '(?i)doi\.org/(.+)' }, upper]] }, { via: [/dois, upper] }] }
  _mayBeOwnDoi: { where: { url: { matches: '(?i)doi\.org/' }, lacks: /dois } }

rows:
  - id: documentation
    each: $_links
    where: _isDocumentation
    distinct: url
    to: relatedIdentifiers/relatedIdentifier[]
    from: url
    via: uri
    rows:
      - { to: '@relatedIdentifierType', value: URL }
      - {
          to: '@relationType',
          value: IsDocumentedBy,
          because: a link that is named as a guide or a manual is documentation,
        }
  - id: metadata-link
    each: metadata.link
    unless: { .: { in: [/landingPage, /uri] } }
    to: relatedIdentifiers/relatedIdentifier[]
    from: .
    via: uri
    rows: [{ to: '@relatedIdentifierType', value: URL }, { to: '@relationType', value: HasMetadata }]

  - each: $_links
    unless: [{ kind: [download, order, service] }, _isOwnPage]
    drop: url
    reason: DataCite can relate any page, but the mapping does so only for one that is named as documentation.
    owner: mapping
    remedy: List the page as a related resource, which says how the two are related.
  - drop: [distributions.url, links.url, graphics]
    reason: DataCite's schema has no link to a download, a service, a picture or the resource's own page.
  - each: [distributions, links]
    drop: [name, description, protocol, profile, function]
    reason: DataCite has no name, description, protocol or function for a link.
