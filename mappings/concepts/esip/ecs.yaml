# `published`: the ESIP wiki's paths for ECS, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: ECS
title: ECS
root: ' (Collection|Granule)MetaDataFile$'
prefix: ecs

concepts:
  Resource Identifier:
    published:
      - /ecs:LocalGranuleID
    corrected:
      - //ecs:LocalGranuleID
    reason: The published path asks for the element as the root, which it never is.
  Author / Originator:
    published:
      - /ecs:Author
    corrected:
      - //ecs:Author
    reason: The published path asks for the element as the root, which it never is.
  Resource Title:
    published:
      - /*/ecs:ShortName | /*/ecs:LongName
    corrected:
      - //ecs:CollectionMetaData/(ecs:ShortName | ecs:LongName)
    reason: The names lie deeper than the published path looks.
  Publication Date:
    published:
      - /*ecs:CitationforExternalPublication
    corrected:
      - //ecs:CitationforExternalPublication
    reason: It lacks a slash, so it is not valid XPath.
  Transfer Size:
    published:
      - /ecs:SizeMBECSDataGranule
    corrected:
      - //ecs:SizeMBECSDataGranule
    reason: The published path asks for the element as the root, which it never is.
  Resource Format:
    published:
      - /ecs:PrimaryCSDT
    corrected:
      - //ecs:PrimaryCSDT
    reason: The published path asks for the element as the root, which it never is.
  Resource Version:
    published:
      - /*/ecs:VersionId
    corrected:
      - //ecs:CollectionMetaData/(ecs:VersionID | ecs:VersionId)
    reason: The element is VersionID, and lies deeper than the published path looks.
