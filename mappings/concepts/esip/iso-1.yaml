# `published`: the ESIP wiki's paths for ISO-1, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: ISO-1
title: ISO 19115-3
root: M[DI]_Metadata$
when: mdb:*
namespaces:
  mdb: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/mdb/
  mri: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/mri/
  cit: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/cit/
  mcc: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/mcc/
  mco: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/mco/
  mrd: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/mrd/
  gex: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/gex/
  lan: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/lan/
  gco: ^https?://(standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d/-\d?/gco/

shorthands:
  resource: /*/mdb:identificationInfo/*
  citation: $resource/mri:citation/*
  code: normalize-space((@codeListValue[normalize-space()], .)[1])
  parties: $citation/cit:citedResponsibleParty/* | $resource/mri:pointOfContact/*
  authors: $parties[cit:role/*/$code = ('author', 'coAuthor', 'originator', 'principalInvestigator')]
  contributors: $parties[not(cit:role/*/$code = (('author', 'coAuthor', 'originator', 'principalInvestigator'), 'publisher', 'funder'))]
  keywords: $resource/mri:descriptiveKeywords/*
  distribution: /*/mdb:distributionInfo/*

concepts:
  Resource Identifier:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:identifier/mcc:MD_Identifier/mcc:code//*
  Resource Identifier Type:
    published: []
    corrected:
      - $citation/cit:identifier/*/(mcc:codeSpace | mcc:authority)
    reason: No path was published. An identifier names its scheme in codeSpace or authority.
  Author / Originator:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:citedResponsibleParty/cit:CI_Responsibility[normalize-space(cit:role/cit:CI_RoleCode)='author']
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:citedResponsibleParty/cit:CI_Responsibility[normalize-space(cit:role/cit:CI_RoleCode)='originator']
    corrected:
      - $authors/cit:party/*/(cit:individual/*/cit:name[normalize-space()], cit:name)[1]
    reason: They look in the citation only, and leave out principal investigators. They test the text of a code, and so miss one that is given only in codeListValue.
  Resource Title:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:title//*
  Publisher:
    published:
      - //cit:CI_Responsibility[normalize-space(cit:role/cit:CI_RoleCode)='publisher']/cit:party/cit:CI_Organisation/cit:name//*
    corrected:
      - $parties[cit:role/*/$code = 'publisher']/cit:party/*/cit:name
    reason: // matches any party in the record, such as the publisher of a thesaurus. They test the text of a code, and so miss one that is given only in codeListValue.
  Publication Date:
    published:
      - //cit:CI_Citation/cit:date/cit:CI_Date[cit:dateType/cit:CI_DateTypeCode)='publication']/cit:date/gco:DateTime
    corrected:
      - $citation/cit:date/*[cit:dateType/*/$code = 'publication']/cit:date
    reason: It has an unmatched bracket, so it is not valid XPath. Mended, it would match any citation, and no gco:Date.
  Resource Type:
    published:
      - /mdb:MD_Metadata/mdb:metadataScope/mdb:MD_MetadataScope/mdb:resourceScope/mcc:MD_ScopeCode
  Keyword:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='theme']/mri:keyword//*
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='place']/mri:keyword//*
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:extent/gex:EX_Extent/gex:geographicElement/gex:EX_GeographicDescription/gex:geographicIdentifier/mcc:MD_Identifier/mcc:code//*
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='instrument']/mri:keyword//*
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='platform']/mri:keyword//*
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='project']/mri:keyword//*
    corrected:
      - $keywords/mri:keyword
    reason: They miss keywords of any other type or of none, and count the identifiers of places. They test the text of a code, and so miss one that is given only in codeListValue.
  Keyword Vocabulary:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:descriptiveKeywords/mri:MD_Keywords[normalize-space(mri:type/mri:MD_KeywordTypeCode)='theme']/mri:thesaurusName/cit:CI_Citation
    corrected:
      - $keywords/mri:thesaurusName
    reason: It takes the vocabularies of theme keywords only. They test the text of a code, and so miss one that is given only in codeListValue.
  Contributor Name:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:citedResponsibleParty/cit:CI_Responsibility[not(normalize-space(cit:role/cit:CI_RoleCode)[.='author' or .='principalInvestigator' or .='originator'])]//*[contains(name(),'Name')]//*
    corrected:
      - $contributors/cit:party/*/(cit:name | cit:individual/*/cit:name)
    reason: It looks for elements with "Name" in theirs, but a party has cit:name. It also looks in the citation only.
  Contributor Role:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:citedResponsibleParty/cit:CI_Responsibility[not(normalize-space(cit:role/cit:CI_RoleCode)[.='author' or .='principalInvestigator' or .='originator'])]/cit:role/cit:CI_RoleCode
    corrected:
      - $contributors/cit:role
    reason: It looks in the citation only, and counts a publisher and a funder as contributors. They test the text of a code, and so miss one that is given only in codeListValue.
  Responsible Party Identifier:
    published: []
    corrected:
      - $parties/cit:party/*/(. | cit:individual/*)/(cit:partyIdentifier/*/mcc:code | cit:name/*/@*:href)
    reason: No path was published. A party has a partyIdentifier, or a name that is an anchor.
  Related Resource Identifier:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:associatedResource/mri:MD_AssociatedResource/mri:name/cit:CI_Citation/cit:identifier/mcc:MD_Identifier/mcc:code//*
    corrected:
      - ($resource/mri:associatedResource/*/(mri:name | mri:metadataReference) | /*/mdb:parentMetadata)/(*/cit:identifier/*/mcc:code | @uuidref)
    reason: It misses metadataReference and the parent.
  Originating Organization:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:citedResponsibleParty/cit:CI_Responsibility[normalize-space(cit:role/cit:CI_RoleCode)='author']/cit:party/cit:CI_Organisation/cit:name//*
    corrected:
      - $authors/cit:party/cit:CI_Organisation/cit:name
    reason: It looks in the citation only, and at the role author only. They test the text of a code, and so miss one that is given only in codeListValue.
  Resource Creation/Revision Date:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:date/cit:CI_Date[normalize-space(cit:dateType/cit:CI_DateTypeCode)='creation']/cit:date/gco:DateTime
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:date/cit:CI_Date[normalize-space(cit:dateType/cit:CI_DateTypeCode)='revision']/cit:date/gco:DateTime
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:citation/cit:CI_Citation/cit:date/cit:CI_Date[normalize-space(cit:dateType/cit:CI_DateTypeCode)='publication']/cit:date/gco:DateTime
    corrected:
      - $citation/cit:date/*[cit:dateType/*/$code = ('creation', 'revision', 'lastUpdate', 'lastRevision')]/cit:date
    reason: They miss gco:Date, and count the publication date, which is a concept of its own. They test the text of a code, and so miss one that is given only in codeListValue.
  Abstract:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:abstract//*
  Spatial Extent:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/mri:MD_DataIdentification/mri:extent/gex:EX_Extent/gex:geographicElement//*
    corrected:
      - $resource/mri:extent/*/gex:geographicElement
    reason: It misses the extent of a service.
  Resource Language:
    published:
      - /mdb:MD_Metadata/mdb:defaultLocale/lan:PT_Locale/lan:language/lan:LanguageCode
      - /mdb:MD_Metadata/mdb:otherLocale/lan:PT_Locale/lan:language/lan:LanguageCode
    corrected:
      - $resource/(mri:defaultLocale | mri:otherLocale)/*/lan:language
    reason: They give the language of the metadata record, not the resource's.
  Transfer Size:
    published:
      - /mdb:MD_Metadata/mdb:distributionInfo/mrd:MD_Distribution/mrd:distributionFormat/mrd:MD_Format/mrd:formatDistributor/mrd:MD_Distributor/mrd:distributorTransferOptions/mrd:MD_DigitalTransferOptions/mrd:transferSize/gco:Real
      - /mdb:MD_Metadata/mdb:distributionInfo/mrd:MD_Distribution/mrd:distributor/mrd:MD_Distributor/mrd:distributorTransferOptions/mrd:MD_DigitalTransferOptions/mrd:transferSize/gco:Real
    corrected:
      - $distribution//mrd:transferSize
    reason: They miss the transferOptions of MD_Distribution itself.
  Resource Format:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/mri:MD_DataIdentification/mri:resourceFormat/mrd:MD_Format/mrd:formatSpecificationCitation/cit:CI_Citation/cit:identifier/mcc:MD_Identifier/mcc:code
    corrected:
      - ($resource/mri:resourceFormat | $distribution/mrd:distributionFormat | $distribution/mrd:distributor/*/mrd:distributorFormat)/*/mrd:formatSpecificationCitation/*/(cit:title | cit:identifier/*/mcc:code)
    reason: It misses distributionFormat and distributorFormat, and a format that is named by its title.
  Resource Version:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/mri:MD_DataIdentification/mri:citation/cit:CI_Citation/cit:edition//*
    corrected:
      - $citation/cit:edition
    reason: It misses the edition of a service.
  Rights:
    published:
      - /mdb:MD_Metadata/mdb:identificationInfo/*/mri:resourceConstraints/mco:MD_LegalConstraints
    corrected:
      - $resource/mri:resourceConstraints/(mco:MD_LegalConstraints | mco:MD_Constraints)
    reason: It misses conditions of use that are given in a plain MD_Constraints.
