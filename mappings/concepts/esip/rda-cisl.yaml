# `published`: the ESIP wiki's paths for RDA-CISL, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: RDA-CISL
title: NCAR Research Data Archive
root: ' dsOverview$'
prefix: rda

concepts:
  Resource Identifier:
    published:
      - /rda:dsOverview/@ID
      - /rda:dsOverview/rda:doi
  Author / Originator:
    published:
      - /rda:dsOverview/rda:author
  Resource Title:
    published:
      - /rda:dsOverview/rda:title
  Publisher:
    published:
      - /rda:dsOverview/rda:creator
  Publication Date:
    published:
      - /rda:dsOverview/rda:publicationDate
  Resource Type:
    published:
      - /rda:dsOverview/rda:contentMetadata/rda:dataType
  Transfer Size:
    published:
      - /rda:dsOverview/rda:relatedDataset/@ID
  Resource Format:
    published:
      - /rda:dsOverview/contentMetadata/format
  Rights:
    published:
      - /rda:dsOverview/rda:contentMetadata/rda:access
      - /rda:dsOverview/rda:contentMetadata/rda:usage
