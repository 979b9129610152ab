# `published`: the ESIP wiki's paths for ADIwg, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: ADIwg
title: ADIwg project
root: ' project$'
when: adiwg:idinfo
prefix: adiwg

concepts:
  Resource Identifier:
    published:
      - /adiwg:project/adiwg:idinfo/adiwg:ids/adiwg:projguid
  Resource Title:
    published:
      - /adiwg:project/adiwg:idinfo/adiwg:citation/adiwg:citeinfo/adiwg:title
