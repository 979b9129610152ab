# The context is written out, so that nothing has to be fetched.
templates:
  isLink: [{ to: '@type', value: '@id' }]

rows:
  - id: context
    to: '@context'
    syntax: true
    rows:
      # With http, as in schema.org's own context. The https form would name other terms.
      - { to: '@vocab', value: 'http://schema.org/' }
      - { to: dct, value: 'http://purl.org/dc/terms/' }
      - { to: prov, value: 'http://www.w3.org/ns/prov#' }
      - { to: url, use: isLink }
      - { to: sameAs, use: isLink }
      - { to: contentUrl, use: isLink }
      - { to: license, use: isLink }
      - { to: isPartOf, use: isLink }
      - { to: hasPart, use: isLink }
