# `published`: the ESIP wiki's paths for SERF, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: SERF
title: SERF
root: ' SERF$'
prefix: serf

concepts:
  Resource Title:
    published:
      - /serf:SERF/serf:Entry_Title
  Resource Language:
    published:
      - /serf:SERF/serf:Service_Language
  Resource Format:
    published:
      - /serf:SERF/serf:Distribution/serf:Distribution_Format
