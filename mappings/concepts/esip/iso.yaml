# `published`: the ESIP wiki's paths for ISO, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: ISO
title: ISO 19139
root: M[DI]_Metadata$
when: gmd:*
namespaces:
  gmd: ^https?://www\.isotc211\.org/2005/gmd$
  gco: ^https?://www\.isotc211\.org/2005/gco$
  gmi: /gmi(/1\.0)?$
  srv: ^https?://www\.isotc211\.org/2005/srv$
  eos: ^http://earthdata\.nasa\.gov/schema/eos$

shorthands:
  resource: /*/gmd:identificationInfo/*
  citation: $resource/gmd:citation/*
  code: normalize-space((@codeListValue[normalize-space()], .)[1])
  parties: $citation/gmd:citedResponsibleParty/* | $resource/gmd:pointOfContact/*
  authors: $parties[gmd:role/*/$code = ('author', 'coAuthor', 'originator', 'principalInvestigator')]
  contributors: $parties[not(gmd:role/*/$code = (('author', 'coAuthor', 'originator', 'principalInvestigator'), 'publisher', 'funder'))]
  distribution: /*/gmd:distributionInfo/*

concepts:
  Resource Identifier:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:identifier/gmd:MD_Identifier/gmd:code//*
    corrected:
      - $citation/gmd:identifier/*/gmd:code
      - /*/gmd:dataSetURI
    reason: They name MD_Identifier only, and miss RS_Identifier, which BAS writes, and dataSetURI.
  Resource Identifier Type:
    published: []
    corrected:
      - $citation/gmd:identifier/*/(gmd:codeSpace | gmd:authority)
    reason: No path was published. An identifier names its scheme in codeSpace or authority.
  Author / Originator:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='author']
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='originator']
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='principalInvestigator']
    corrected:
      - $authors/(gmd:individualName[normalize-space()], gmd:organisationName)[1]
    reason: They look in the citation only, and BAS lists authors under pointOfContact. They test the text of a code, and so miss one that is given only in codeListValue.
  Resource Title:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:title//*
  Publisher:
    published:
      - //gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='publisher']/gmd:organisationName//*
    corrected:
      - $parties[gmd:role/*/$code = 'publisher']/(gmd:organisationName[normalize-space()], gmd:individualName)[1]
    reason: // matches any party in the record, such as the publisher of a thesaurus. They test the text of a code, and so miss one that is given only in codeListValue.
  Publication Date:
    published:
      - //gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='publication']/gmd:date/gco:Date
      - //gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='publication']/gmd:date/gco:DateTime
    corrected:
      - $citation/gmd:date/*[gmd:dateType/*/$code = 'publication']/gmd:date
    reason: // matches any citation in the record, such as that of a thesaurus. They test the text of a code, and so miss one that is given only in codeListValue.
  Resource Type:
    published:
      - /*/gmd:hierarchyLevel/gmd:MD_ScopeCode
  Keyword:
    published:
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords/gmd:keyword
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords[normalize-space(gmd:type/gmd:MD_KeywordTypeCode)='place']/gmd:keyword//*
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords[normalize-space(gmd:type/gmd:MD_KeywordTypeCode)='instrument']/gmd:keyword//*
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords[normalize-space(gmd:type/gmd:MD_KeywordTypeCode)='platform']/gmd:keyword//*
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords[normalize-space(gmd:type/gmd:MD_KeywordTypeCode)='project']/gmd:keyword//*
  Keyword Vocabulary:
    published:
      - /*/gmd:identificationInfo/*/gmd:descriptiveKeywords/gmd:MD_Keywords/gmd:thesaurusName
  Contributor Name:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[not(normalize-space(gmd:role/gmd:CI_RoleCode[.='author' or .='principalInvestigator' or .='originator']))]//*[contains(name(),'Name')]//*
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='contributor']//*[contains(name(),'Name')]//*
    corrected:
      - $contributors/(gmd:individualName | gmd:organisationName)
    reason: They look in the citation only, and count a publisher, a funder and a job title as contributors.
  Contributor Role:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[not(normalize-space(gmd:role/gmd:CI_RoleCode)[.='author' or .='principalInvestigator' or .='originator'])]/gmd:role/gmd:CI_RoleCode
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty/gmd:role[gmd:CI_RoleCode='contributor']
    corrected:
      - $contributors/gmd:role
    reason: They look in the citation only, and count a publisher and a funder as contributors.
  Responsible Party Identifier:
    published: []
    corrected:
      - $parties/(gmd:individualName | gmd:organisationName)/*/@*:href
      - $parties/gmd:contactInfo/*/gmd:onlineResource/*/gmd:linkage[matches(., '//(www\.)?(orcid|ror|isni)\.org/')]
    reason: No path was published. An identifier is the link of a name that is an anchor, or stands as the party's website.
  Related Resource Identifier:
    published:
      - /*/gmd:identificationInfo/*/gmd:aggregationInfo/gmd:MD_AggregateInformation/gmd:aggregateDataSetIdentifier/gmd:MD_Identifier/gmd:code//*
      - /*/gmd:identificationInfo/*/gmd:extent/gmd:EX_Extent/gmd:geographicElement/gmd:EX_GeographicDescription/gmd:geographicIdentifier/gmd:MD_Identifier/gmd:code//*
      - /*/gmd:identificationInfo/*/gmd:processingLevel/gmd:MD_Identifier/gmd:code//*
      - /*/gmd:dataQualityInfo/gmd:DQ_DataQuality/gmd:report/gmd:DQ_AccuracyOfATimeMeasurement/gmd:measureIdentification/gmd:MD_Identifier/gmd:code//*
      - /gmi:MI_Metadata/gmi:acquisitionInformation/gmi:MI_AcquisitionInformation/gmi:operation/gmi:MI_Operation/gmi:identifier/gmd:MD_Identifier/gmd:code//*
      - /gmi:MI_Metadata/gmi:acquisitionInformation/gmi:MI_AcquisitionInformation/gmi:platform/*/gmi:identifier/gmd:MD_Identifier/gmd:code//*
      - /gmi:MI_Metadata/gmi:acquisitionInformation/gmi:MI_AcquisitionInformation/gmi:instrument/*/gmi:identifier/gmd:MD_Identifier/gmd:code//*
      - /gmi:MI_Metadata/gmi:acquisitionInformation/gmi:MI_AcquisitionInformation/eos:sensor/eos:EOS_Sensor/eos:identifier/gmd:MD_Identifier/gmd:code//*
    corrected:
      - $resource/gmd:aggregationInfo/*/(gmd:aggregateDataSetIdentifier | gmd:aggregateDataSetName/*/gmd:identifier)/*/gmd:code
      - /*/gmd:parentIdentifier
    reason: They also match the identifiers of places, platforms and instruments, and miss RS_Identifier, citations and the parent.
  Originating Organization:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='author']/gmd:organisationName//*
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:citedResponsibleParty/gmd:CI_ResponsibleParty[normalize-space(gmd:role/gmd:CI_RoleCode)='originator']/gmd:organisationName//*
    corrected:
      - $authors/gmd:organisationName
    reason: They look in the citation only. They test the text of a code, and so miss one that is given only in codeListValue.
  Resource Creation/Revision Date:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='creation']/gmd:date/gco:Date
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='creation']/gmd:date/gco:DateTime
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='revision']/gmd:date/gco:Date
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='revision']/gmd:date/gco:DateTime
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='publication']/gmd:date/gco:Date
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:date/gmd:CI_Date[normalize-space(gmd:dateType/gmd:CI_DateTypeCode)='publication']/gmd:date/gco:DateTime
    corrected:
      - $citation/gmd:date/*[gmd:dateType/*/$code = ('creation', 'revision', 'lastUpdate', 'lastRevision')]/gmd:date
    reason: They count the publication date, which is a concept of its own. They test the text of a code, and so miss one that is given only in codeListValue.
  Abstract:
    published:
      - /*/gmd:identificationInfo/*/gmd:abstract//*
  Spatial Extent:
    published:
      - /*/gmd:identificationInfo/*/gmd:extent/gmd:EX_Extent/gmd:geographicElement
    corrected:
      - $resource/(gmd:extent | srv:extent)/*/gmd:geographicElement
    reason: A service has its extent in srv:extent.
  Resource Language:
    published:
      - /*/gmd:identificationInfo/*/gmd:language//*
      - /*/gmd:identificationInfo/*/gmd:language/gmd:LanguageCode
  Transfer Size:
    published:
      - /*/gmd:distributionInfo/gmd:MD_Distribution/gmd:distributionFormat/gmd:MD_Format/gmd:formatDistributor/gmd:MD_Distributor/gmd:distributorTransferOptions/gmd:MD_DigitalTransferOptions/gmd:transferSize/gco:Real
      - /*/gmd:distributionInfo/gmd:MD_Distribution/gmd:distributor/gmd:MD_Distributor/gmd:distributorTransferOptions/gmd:MD_DigitalTransferOptions/gmd:transferSize/gco:Real
    corrected:
      - $distribution//gmd:transferSize
    reason: They miss the transferOptions of MD_Distribution itself.
  Resource Format:
    published:
      - //gmd:resourceFormat/gmd:MD_Format/gmd:name//*
    corrected:
      - ($resource/gmd:resourceFormat | $distribution/gmd:distributionFormat | $distribution/gmd:distributor/*/gmd:distributorFormat)/*/gmd:name
    reason: It misses distributionFormat and distributorFormat.
  Resource Version:
    published:
      - /*/gmd:identificationInfo/*/gmd:citation/gmd:CI_Citation/gmd:edition//*
  Rights:
    published:
      - /*/gmd:identificationInfo/*/gmd:resourceConstraints/gmd:MD_LegalConstraints
    corrected:
      - $resource/gmd:resourceConstraints/(gmd:MD_LegalConstraints | gmd:MD_Constraints)
    reason: It misses conditions of use that are given in a plain MD_Constraints.
