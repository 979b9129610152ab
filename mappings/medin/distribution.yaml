# Elements 5 and 23: resource locators and formats.
conditions:
  isWebLink: { via: [url, [uri, { match: '^(https?|ftp)://' }]] }
  isNamedAsCategory: { where: { any: [{ name: { via: { lookup: M01.label } } }, { name: Unknown }] } }
  hasCategory:
    or:
      - { via: [name.link, { lookup: M01.label }] }
      - { via: [name, { lookup: M01.label }] }
      - { via: [mediaType, { lookup: formats.category }] }
      - { via: [name, { lookup: formats.category }] }

lists:
  formats: { each: formats, distinct: [name, version, specification] }
  locators: { each: distributions, where: isWebLink }
  citationLinks: { each: links, where: isWebLink, unless: { url: { in: $locators.url } } }
  # MEDIN's XSD and ISO's put dataSetURI in different places, so it becomes a locator.
  ownPage:
    each: uri
    unless: { .: { in: $locators.url } }
    via: [uri, { match: '^(https?|ftp)://' }]
    otherwise: $onlyPage
  onlyPage: { each: [$doiPage, landingPage], where: { lacks: [$locators, $citationLinks] } }
  doiPage: { each: $_doiLinks }
  _doiLocators: { each: $doiPage, unless: { .: { in: [$locators.url, $citationLinks.url, $ownPage] } } }

templates:
  # The category takes the place of the format's name, which moves to the specification.
  formatDetails:
    - { first: amendment, to: 'gmd:amendmentNumber', use: text }
    - { where: isNamedAsCategory, to: 'gmd:specification', rows: [{ first: specification, use: text }] }
    - { unless: isNamedAsCategory, to: 'gmd:specification', use: formatName }
    - { first: compression, to: 'gmd:fileDecompressionTechnique', use: text }
  formatName:
    - choose:
        - { where: { has: specification }, to: 'gco:CharacterString', from: [name, specification], separator: ': ' }
        - { first: name, use: text }
  unknownFormat:
    - { to: $name, value: Unknown, because: no category of MEDIN's is known for the format }
    - { to: 'gmd:version/@gco:nilReason', value: inapplicable }
  categoryLink: [{ to: $href, from: $value, via: { lookup: M01.uri } }]
  _knownFormat:
    - to: gmd:name/gmx:Anchor
      choose:
        - { from: [name.link, name], via: { lookup: M01.label }, use: categoryLink }
        - { from: [mediaType, name], via: [{ lookup: formats.category }, { lookup: M01.label }], use: categoryLink }
    - to: $version
      choose: [{ from: version }, { value: Unknown, because: MEDIN writes a missing version as Unknown }]
  _locator:
    - { use: link }
    - where: { lacks: function, url: { in: $doiPage } }
      to: $function
      value: information
      because: a link to the resource's DOI has the function information
      use: code
  _page:
    - { to: 'gmd:linkage/gmd:URL', from: ., via: uri }
    - { to: $name, value: Landing page, syntax: true }
    - { to: $function, value: information, syntax: true, use: code }

  distribution:
    - id: 23-formats
      choose:
        - each: $formats
          to: gmd:distributionFormat[]/gmd:MD_Format
          choose: [{ where: hasCategory, use: _knownFormat }, { use: unknownFormat }]
          rows: [{ use: formatDetails }, { where: isNamedAsCategory, implies: name }]
        - { unless: isService, to: 'gmd:distributionFormat/gmd:MD_Format', use: unknownFormat }
    - id: 5-locators
      each: $locators
      to: $transferOptions
      rows: [{ to: 'gmd:transferSize/gco:Real', from: size.megabytes }, { to: $onLine, use: _locator }]
    - { id: 5-citation-links, each: $citationLinks, to: $transferOptions/$onLine, use: _locator }
    - { each: [uri, links.url], where: { .: { in: $locators.url } }, implies: . }
    - { id: 5-landing-page, first: $ownPage, to: $transferOptions/$onLine, use: _page }
    - { id: 5-dois, each: $_doiLocators, to: $transferOptions/$onLine, use: _page }

rows:
  - each: [distributions, links]
    unless: _hasAddress
    drop: [url, name, description, protocol, profile, function]
    cause: malformed
    reason: The link is not a full address.
  - each: [distributions, links]
    unless: isWebLink
    drop: [url, name, description, protocol, profile, function]
    reason: MEDIN takes only links that start with http://, https:// or ftp://.
  - { drop: links, cause: only-one, reason: It belongs to a link that is also among the distributions., owner: mapping }
  - drop: sizes
    reason: The mapping writes a size only with its link, and the record does not say which link that is.
    owner: mapping
    remedy: Put the size in the same transferOptions as its one link.
  - { drop: formats, reason: 'MEDIN gives a format a category, and no version unless the category is known.' }
