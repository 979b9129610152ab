# `published`: the ESIP wiki's paths for DIF-10, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: DIF-10
title: DIF 10
root: ' DIF$'
when: dif:Entry_ID/dif:Short_Name or dif:Dataset_Citation or dif:Metadata_Version[matches(., '^\D*10')]
narrows: DIF
prefix: dif

concepts:
  Resource Identifier:
    published:
      - /dif:DIF/dif:Entry_ID/dif:Short_Name
      - /dif:DIF/dif:Dataset_Citation[dif:Persistent_Identifier/dif:Type='DOI']/dif:Persistent_Identifier/dif:Identifier
  Author / Originator:
    published:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Creator
  Resource Title:
    published:
      - /dif:DIF/dif:Entry_Title
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Title
  Publisher:
    published:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Publisher
      - /dif:DIF/dif:Reference/dif:Publisher
    corrected:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Publisher
    reason: A Reference is another work, which the record only cites.
  Publication Date:
    published:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Release_Date
      - /dif:DIF/dif:Reference/dif:Publication_Date
    corrected:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Release_Date
    reason: A Reference is another work, which the record only cites.
  Resource Language:
    published:
      - /dif:DIF/dif:Dataset_Language
  Transfer Size:
    published:
      - /dif:DIF/dif:Distribution/dif:Distribution_Size
  Resource Format:
    published:
      - /*/dif:Distribution/dif:Distribution_Format
  Resource Version:
    published:
      - /dif:DIF/dif:Dataset_Citation/dif:Dataset_Version
      - /dif:DIF/dif:Entry_ID/dif:Version
      - /dif:DIF/dif:Reference/dif:Edition
    corrected:
      - /dif:DIF/dif:Dataset_Citation/(dif:Version | dif:Dataset_Version)
      - /dif:DIF/dif:Entry_ID/dif:Version
    reason: The citation's element is called Version. A Reference is another work, which the record only cites.
