# Elements 5 and 23: resource locators and formats.
conditions:
  isWebLink: { via: [url, [uri, { match: '^(https?|ftp)://' }]] }
  isNamedAsCategory: { or: [{ via: [name, { lookup: M01.label }] }, { '==': [{ var: name }, Unknown] }] }
  hasCategory:
    or:
      - { via: [name.link, { lookup: M01.label }] }
      - { via: [name, { lookup: M01.label }] }
      - { via: [mediaType, { lookup: formats.category }] }
      - { via: [name, { lookup: formats.category }] }

lists:
  formats: { each: formats, distinct: [name, version, specification] }
  locators: { each: distributions, when: { is: isWebLink } }
  citationLinks:
    { each: links, when: { and: [{ is: isWebLink }, { '!': { in: [{ var: url }, { var: $locators.url }] } }] } }
  # MEDIN's XSD and ISO's put dataSetURI in different places, so it becomes a locator.
  ownPage:
    each: uri
    when: { '!': { in: [{ var: . }, { var: $locators.url }] } }
    via: [uri, { match: '^(https?|ftp)://' }]
    otherwise: $onlyPage
  onlyPage: { each: [$doiPage, landingPage], when: { '!': { or: [{ var: $locators }, { var: $citationLinks }] } } }
  doiPage: { each: dois, via: [encode, { prefix: 'https://doi.org/' }] }

templates:
  # The category takes the place of the format's name, which moves to the specification.
  formatDetails:
    - { first: amendment, to: 'gmd:amendmentNumber', use: text }
    - to: gmd:specification
      choose:
        - { when: { is: isNamedAsCategory }, rows: [{ first: specification, use: text }] }
        - { when: { '!': { is: isNamedAsCategory } }, use: formatName }
    - { first: compression, to: 'gmd:fileDecompressionTechnique', use: text }
  formatName:
    - choose:
        - { to: 'gco:CharacterString', when: { var: specification }, from: [name, specification], separator: ': ' }
        - { first: name, use: text }
  unknownFormat:
    - { to: 'gmd:name/gco:CharacterString', value: Unknown, because: no category of MEDIN's is known for the format }
    - { to: 'gmd:version/@gco:nilReason', value: inapplicable }

  distribution:
    - choose:
        - each: $formats
          to: gmd:distributionFormat[]/gmd:MD_Format
          choose:
            - when: { is: hasCategory }
              rows:
                - to: gmd:name/gmx:Anchor
                  choose:
                    - { from: [name.link, name], via: { lookup: M01.label }, use: categoryLink }
                    - {
                        from: [mediaType, name],
                        via: [{ lookup: formats.category }, { lookup: M01.label }],
                        use: categoryLink,
                      }
                - to: gmd:version/gco:CharacterString
                  choose: [{ from: version }, { value: Unknown, because: MEDIN writes a missing version as Unknown }]
            - { use: unknownFormat }
          rows:
            - { use: formatDetails }
            - { when: { is: isNamedAsCategory }, implies: name }
        - { to: 'gmd:distributionFormat/gmd:MD_Format', when: { '!': { is: isService } }, use: unknownFormat }
    - each: $locators
      to: gmd:transferOptions[]/gmd:MD_DigitalTransferOptions
      rows:
        - { to: 'gmd:transferSize/gco:Real', from: size.megabytes }
        - { to: 'gmd:onLine/gmd:CI_OnlineResource', use: link }
    - {
        each: $citationLinks,
        to: 'gmd:transferOptions[]/gmd:MD_DigitalTransferOptions/gmd:onLine/gmd:CI_OnlineResource',
        use: link,
      }
    - { each: [uri, links.url], when: { in: [{ var: . }, { var: $locators.url }] }, implies: . }
    - first: $ownPage
      to: gmd:transferOptions[]/gmd:MD_DigitalTransferOptions/gmd:onLine/gmd:CI_OnlineResource
      rows:
        - { to: 'gmd:linkage/gmd:URL', from: ., via: uri }
        - { to: 'gmd:name/gco:CharacterString', value: Landing page }
        - { to: 'gmd:function/gmd:CI_OnLineFunctionCode', value: information, use: code }
  categoryLink:
    - { to: '@xlink:href', from: $value, via: { lookup: M01.uri } }

rows:
  - each: [distributions, links]
    when: { '!': { is: isWebLink } }
    drop: [url, name, description, protocol, profile, function]
    reason: MEDIN takes only links that start with http://, https:// or ftp://.
  - { drop: links, cause: only-one, reason: It belongs to a link that is also among the distributions. }
  - { drop: sizes, reason: The record does not say which link this is the size of. }
  - { drop: formats, reason: 'MEDIN gives a format a category, and no version unless the category is known.' }
