# `published`: the ESIP wiki's paths for CSDGM, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: CSDGM
title: FGDC CSDGM
root: ' metadata$'
when: csdgm:idinfo
prefix: csdgm

concepts:
  Author / Originator:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citation/csdgm:citeinfo/csdgm:origin
  Resource Title:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citation/csdgm:citeinfo/csdgm:title
  Publisher:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citation/csdgm:citeinfo/csdgm:pubinfo/csdgm:publish
  Publication Date:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citation/csdgm:citeinfo/csdgm:pubdate
  Resource Type:
    published:
      - /csdgm:metadata/csdgm:distinfo/csdgm:resdesc
  Transfer Size:
    published:
      - /csdgm:metadata/csdgm:distinfo/csdgm:stdorder/csdgm:digform/csdgm:digtinfo/csdgm:transize
  Resource Format:
    published:
      - /csdgm:metadata/csdgm:distinfo/csdgm:distributor/csdgm:distorFormat/csdgm:formatName
      - /csdgm:metadata/csdgm:distinfo/csdgm:stdorder/csdgm:digform/csdgm:digtinfo/csdgm:formname
  Resource Version:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citeinfo/csdgm:edition
    corrected:
      - /csdgm:metadata/csdgm:idinfo/csdgm:citation/csdgm:citeinfo/csdgm:edition
    reason: The edition is inside the citation, a step that the published path leaves out.
  Rights:
    published:
      - /csdgm:metadata/csdgm:idinfo/csdgm:accconst
      - /csdgm:metadata/csdgm:idinfo/csdgm:useconst
      - /csdgm:metadata/csdgm:metainfo/csdgm:metac
      - /csdgm:metadata/csdgm:metainfo/csdgm:metuc
    corrected:
      - /csdgm:metadata/csdgm:idinfo/(csdgm:accconst | csdgm:useconst)
    reason: metac and metuc are constraints on the metadata record, not on the resource.
