# `published`: the ESIP wiki's paths for Mercury, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: Mercury
title: Mercury
root: ' metadata$'
when: mercury:mercury
narrows: CSDGM
prefix: mercury

concepts:
  Resource Identifier:
    published:
      - /mercury:metadata/mercury:mercury/mercury:File_ID
      - /mercury:metadata/mercury:Local-Control-Number
  Author / Originator:
    published:
      - /mercury:metadata/mercury:idinfo/mercury:citation/mercury:citeinfo/mercury:Principal_Investigator/mercury:Name
      - /mercury:metadata/mercury:idinfo/mercury:citation/mercury:citeinfo/mercury:origin
      - /mercury:metadata/mercury:mercury/mercury:Principal_Investigator/mercury:Name
  Resource Title:
    published:
      - /mercury:metadata/mercury:idinfo/mercury:citation/mercury:citeinfo/mercury:title
  Publisher:
    published:
      - /mercury:metadata/mercury:idinfo/mercury:citation/mercury:citeinfo/mercury:pubinfo/mercury:publish
  Resource Type:
    published:
      - /mercury:metadata/mercury:distinfo/mercury:resdesc
  Transfer Size:
    published:
      - /mercury:metadata/mercury:distinfo/mercury:stdorder/mercury:digform/mercury:digtinfo/mercury:transize
  Resource Format:
    published:
      - /mercury:metadata/mercury:distinfo/mercury:distributor/mercury:distorFormat/mercury:formatName
      - /mercury:metadata/mercury:distinfo/mercury:stdorder/mercury:digform/mercury:digtinfo/mercury:formname
  Resource Version:
    published:
      - /mercury:metadata/mercury:idinfo/mercury:citeinfo/mercury:edition
    corrected:
      - /mercury:metadata/mercury:idinfo/mercury:citation/mercury:citeinfo/mercury:edition
    reason: The edition is inside the citation, a step that the published path leaves out.
