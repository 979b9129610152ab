# `published`: the ESIP wiki's paths for BDP, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: BDP
title: FGDC Biological Data Profile
root: ' metadata$'
when: bdp:idinfo/bdp:taxonomy or bdp:metainfo/bdp:metstdn[contains(., 'Biological')]
narrows: CSDGM
prefix: bdp

concepts:
  Author / Originator:
    published:
      - /bdp:metadata/bdp:idinfo/bdp:citation/bdp:citeinfo/bdp:origin
  Resource Title:
    published:
      - /bdp:metadata/bdp:idinfo/bdp:citation/bdp:citeinfo/bdp:title
  Publisher:
    published:
      - /bdp:metadata/bdp:idinfo/bdp:citation/bdp:citeinfo/bdp:pubinfo/bdp:publish
  Publication Date:
    published:
      - /bdp:metadata/bdp:idinfo/bdp:citation/bdp:citeinfo/bdp:pubdate
  Resource Type:
    published:
      - /bdp:metadata/bdp:distinfo/bdp:resdesc
  Transfer Size:
    published:
      - /bdp:metadata/bdp:distinfo/bdp:stdorder/bdp:digform/bdp:digtinfo/bdp:transize
  Resource Format:
    published:
      - /bdp:metadata/bdp:distInfo/bdp:distributor/bdp:distorFormat/bdp:formatName
      - /bdp:metadata/bdp:distinfo/bdp:stdorder/bdp:digform/bdp:digtinfo/bdp:formname
  Rights:
    published:
      - /bdp:metadata/bdp:idinfo/bdp:accconst
      - /bdp:metadata/bdp:idinfo/bdp:useconst
      - /bdp:metadata/bdp:metainfo/bdp:metac
      - /bdp:metadata/bdp:metainfo/bdp:metuc
    corrected:
      - /bdp:metadata/bdp:idinfo/(bdp:accconst | bdp:useconst)
    reason: metac and metuc are constraints on the metadata record, not on the resource.
