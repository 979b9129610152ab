# `published`: the ESIP wiki's paths for MODS, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: MODS
title: MODS
root: ' mods$'
prefix: mods

concepts:
  Resource Identifier:
    published:
      - //mods:mods/mods:identifier
  Resource Identifier Type:
    published:
      - //mods:mods/mods:identifier/@type
  Author / Originator:
    published:
      - //mods:mods/mods:name/mods:role[roleTerm='author']
      - //mods:mods/mods:name/mods:role[roleTerm='creator']
      - //mods:mods/mods:name/mods:role[roleTerm='originator']
    corrected:
      - /mods:mods/mods:name[mods:role/mods:roleTerm/lower-case(normalize-space()) = ('author', 'creator', 'originator', 'aut', 'cre', 'org')]/mods:namePart
    reason: They leave roleTerm out of the namespace, so they match nothing, and would select the role rather than the name.
  Resource Title:
    published:
      - //mods:mods/mods:titleInfo/mods:title
  Publisher:
    published:
      - //mods:mods/mods:originInfo/mods:publisher
  Publication Date:
    published:
      - //mods:mods/mods:originInfo/mods:dateIssued
  Resource Type:
    published:
      - //mods:mods/mods:typeOfResource
  Resource Language:
    published:
      - //mods:mods/mods:language
  Resource Format:
    published:
      - //mods:mods/dataset/mods:dataTable/mods:physical
    corrected:
      - /mods:mods/mods:physicalDescription/mods:internetMediaType
    reason: It names elements of EML, which MODS does not have.
  Resource Version:
    published:
      - //mods:mods/mods:originInfo/mods:edition
  Rights:
    published:
      - //mods:mods/mods:accessCondition
