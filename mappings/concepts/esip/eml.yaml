# `published`: the ESIP wiki's paths for EML, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: EML
title: EML
root: ^\S*ecoinformatics\.org\S* eml$
prefix: eml

concepts:
  Resource Identifier:
    published:
      - /eml:eml/@packageId
  Resource Identifier Type:
    published:
      - /eml:eml/@system
  Author / Originator:
    published:
      - /eml:eml/*/creator
  Resource Title:
    published:
      - /eml:eml/*/title
  Publisher:
    published:
      - /eml:eml/*/publisher
  Publication Date:
    published:
      - /eml:eml/*/pubDate
  Resource Type:
    published:
      - /eml:eml/*/physical/dataFormat
  Resource Language:
    published:
      - /eml:eml/@xml:lang | /eml:eml/*/language
  Transfer Size:
    published:
      - /eml:eml/*/physical/size
    corrected:
      - /eml:eml/*/*/physical/size
    reason: physical belongs to an entity, such as a dataTable, one step further down.
  Resource Format:
    published:
      - /eml:eml/*/dataTable/physical/dataFormat
    corrected:
      - /eml:eml/*/*/physical/dataFormat
    reason: It misses entities other than tables.
  Rights:
    published:
      - /eml:eml/*/intellectualRights
