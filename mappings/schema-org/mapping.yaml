# schema.org JSON-LD for landing pages, after the guidance of Google Dataset Search and of Science on Schema.org.
# It uses the JSON writer, not the RDF one: search engines and web developers expect plain keys and plain strings.
format: 1
title: schema.org
writer: json
extension: jsonld

options:
  contactDetails:
    description: With omit, no email address, telephone number or postal address of any party is written.
    values: [publish, omit]

include:
  - isowalk:common/facts.yaml
  - isowalk:common/access.yaml
  - isowalk:common/drops.yaml
  - context.yaml
  - resource.yaml
  - subjects.yaml
  - agents.yaml
  - coverage.yaml
  - rights.yaml
  - links.yaml
  - relations.yaml
  - drops.yaml

templates:
  # The current value. Only a translation is tagged with its language.
  text:
    - choose:
        - where: { has: language }
          rows: [{ to: '@value', from: . }, { to: '@language', from: language, via: { language: tag } }]
        - { from: . }
  # The address of anything with a `doi` and a `uri`.
  address:
    - choose:
        - { from: doi, via: [encode, { prefix: 'https://doi.org/' }] }
        - { from: uri, via: uri }
