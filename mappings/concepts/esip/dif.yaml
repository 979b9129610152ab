# `published`: the ESIP wiki's paths for DIF, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: DIF
title: DIF 9
root: ' DIF$'
prefix: dif

concepts:
  Resource Identifier:
    published:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_DOI
      - /dif:DIF/dif:Entry_ID/dif:Short_Name
    corrected:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_DOI
      - /dif:DIF/dif:Entry_ID
    reason: Before version 10, Entry_ID holds the identifier itself and has no Short_Name.
  Author / Originator:
    published:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Creator
  Resource Title:
    published:
      - /dif:DIF/dif:Entry_Title
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Title
  Publisher:
    published:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Publisher
      - /dif:DIF/dif:Reference/dif:Publisher
    corrected:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Publisher
    reason: A Reference is another work, which the record only cites.
  Publication Date:
    published:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Release_Date
      - /dif:DIF/dif:Reference/dif:Publication_Date
    corrected:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Release_Date
    reason: A Reference is another work, which the record only cites.
  Resource Language:
    published:
      - /dif:DIF/dif:Data_Set_Language
  Transfer Size:
    published:
      - /dif:DIF/dif:Distribution/dif:Distribution_Size
  Resource Format:
    published:
      - /*/dif:Distribution/dif:Distribution_Format
  Resource Version:
    published:
      - /dif:DIF/dif:Data_Set_Citation/dif:Dataset_Version
      - /dif:DIF/dif:Reference/dif:Edition
    corrected:
      - /dif:DIF/dif:Data_Set_Citation/(dif:Version | dif:Dataset_Version)
    reason: The citation's element is called Version. A Reference is another work, which the record only cites.
