# `published`: the ESIP wiki's paths for OGC-SOS, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: OGC-SOS
title: OGC Sensor Observation Service
root: ^http://www\.opengis\.net/sos/\S* Capabilities$
prefix: sos
namespaces:
  ows: ^http://www\.opengis\.net/ows

concepts:
  Resource Title:
    published:
      - /sos:Capabilities/ows:ServiceIdentification/ows:Title
