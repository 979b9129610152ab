# Unqualified Dublin Core in the container of OAI-PMH 2.0: fifteen elements of plain text, each optional and repeatable.
# `isowalk serve` runs this mapping on the MEDIN files that it serves.
format: 1
title: Dublin Core
root: oai_dc:dc
namespaces:
  oai_dc: http://www.openarchives.org/OAI/2.0/oai_dc/
  dc: http://purl.org/dc/elements/1.1/
  xsi: http://www.w3.org/2001/XMLSchema-instance

include:
  - isowalk:common/facts.yaml
  - isowalk:common/access.yaml
  - isowalk:common/drops.yaml
  - resource.yaml
  - parties.yaml
  - coverage.yaml
  - drops.yaml

templates:
  # The current value, with its language.
  text:
    - { from: . }
    - { to: '@xml:lang', from: [language, /metadata.language], via: { language: tag } }

rows:
  - id: schema-location
    to: '@xsi:schemaLocation'
    value: http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd
