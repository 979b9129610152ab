# `published`: the ESIP wiki's paths for UMM, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: UMM
title: NASA UMM
root: ' UMM$'
prefix: umm

concepts:
  Resource Title:
    published:
      - /umm:UMM/umm:CollectionCitation/umm:Title
