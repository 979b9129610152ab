# `published`: the ESIP wiki's paths for ECHO, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: ECHO
title: ECHO 10
root: ' (Collection|Granule)$'
when: echo:DataSetId or echo:GranuleUR
prefix: echo

concepts:
  Resource Identifier:
    published:
      - /*/echo:DataSetId
      - /*/echo:ShortName | /*/echo:LongName
      - /*/echo:GranuleUR
  Author / Originator:
    published:
      - /*/echo:Contacts/echo:Contact[Role='Data Originator']
      - /*/echo:Contacts/echo:Contact[Role='Producer']
      - /*/echo:Contacts/echo:Contact[Role='Investigator']
      - /*/echo:Contacts/echo:Contact[Role='investigator']
      - /*/echo:Contacts/echo:Contact[Role='INVESTIGATOR']
  Resource Title:
    published:
      - /*/echo:ShortName | /*/echo:LongName
      - /*/echo:DataSetId
  Publication Date:
    published:
      - /*/echo:InsertTime
  Transfer Size:
    published:
      - /*/DataGranule/SizeMBDataGranule
  Resource Format:
    published:
      - /*/echo:DataFormat
      - /*/CSDTDescriptions/CSDTDescription/Implementation
      - /*/AdditionalAttributes/AdditionalAttribute[Name='FileFormat']/Value
  Resource Version:
    published:
      - /*/echo:VersionId
