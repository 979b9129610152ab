<?xml version="1.0" encoding="UTF-8"?>
<!-- A sample: the people, organisations and data are made up. -->
<mdb:MD_Metadata
  xmlns:mdb="http://standards.iso.org/iso/19115/-3/mdb/2.0"
  xmlns:cit="http://standards.iso.org/iso/19115/-3/cit/2.0"
  xmlns:mrl="http://standards.iso.org/iso/19115/-3/mrl/2.0"
  xmlns:mri="http://standards.iso.org/iso/19115/-3/mri/1.0"
  xmlns:mcc="http://standards.iso.org/iso/19115/-3/mcc/1.0"
  xmlns:mco="http://standards.iso.org/iso/19115/-3/mco/1.0"
  xmlns:mrd="http://standards.iso.org/iso/19115/-3/mrd/1.0"
  xmlns:mrs="http://standards.iso.org/iso/19115/-3/mrs/1.0"
  xmlns:gex="http://standards.iso.org/iso/19115/-3/gex/1.0"
  xmlns:lan="http://standards.iso.org/iso/19115/-3/lan/1.0"
  xmlns:gco="http://standards.iso.org/iso/19115/-3/gco/1.0"
  xmlns:gcx="http://standards.iso.org/iso/19115/-3/gcx/1.0"
  xmlns:gml="http://www.opengis.net/gml/3.2"
  xmlns:xlink="http://www.w3.org/1999/xlink">
  <mdb:metadataIdentifier>
    <mcc:MD_Identifier>
      <mcc:code><gco:CharacterString>18d3c6fa-94b5-4e70-bf12-6a8e7d0c3592</gco:CharacterString></mcc:code>
    </mcc:MD_Identifier>
  </mdb:metadataIdentifier>
  <mdb:defaultLocale>
    <lan:PT_Locale>
      <lan:language>
        <lan:LanguageCode codeList="http://www.loc.gov/standards/iso639-2/" codeListValue="eng">eng</lan:LanguageCode>
      </lan:language>
      <lan:characterEncoding>
        <lan:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</lan:MD_CharacterSetCode>
      </lan:characterEncoding>
    </lan:PT_Locale>
  </mdb:defaultLocale>
  <mdb:metadataScope>
    <mdb:MD_MetadataScope>
      <mdb:resourceScope>
        <mcc:MD_ScopeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_ScopeCode" codeListValue="dataset">dataset</mcc:MD_ScopeCode>
      </mdb:resourceScope>
    </mdb:MD_MetadataScope>
  </mdb:metadataScope>
  <mdb:contact>
    <cit:CI_Responsibility>
      <cit:role>
        <cit:CI_RoleCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_RoleCode" codeListValue="pointOfContact">pointOfContact</cit:CI_RoleCode>
      </cit:role>
      <cit:party>
        <cit:CI_Organisation>
          <cit:name><gco:CharacterString>Southern Polar Data Centre</gco:CharacterString></cit:name>
          <cit:contactInfo>
            <cit:CI_Contact>
              <cit:address>
                <cit:CI_Address>
                  <cit:electronicMailAddress><gco:CharacterString>data@polar.example.org</gco:CharacterString></cit:electronicMailAddress>
                </cit:CI_Address>
              </cit:address>
            </cit:CI_Contact>
          </cit:contactInfo>
          <cit:partyIdentifier>
            <mcc:MD_Identifier><mcc:code><gco:CharacterString>https://ror.org/0zzzz0002</gco:CharacterString></mcc:code></mcc:MD_Identifier>
          </cit:partyIdentifier>
        </cit:CI_Organisation>
      </cit:party>
    </cit:CI_Responsibility>
  </mdb:contact>
  <mdb:dateInfo>
    <cit:CI_Date>
      <cit:date><gco:Date>2025-01-20</gco:Date></cit:date>
      <cit:dateType>
        <cit:CI_DateTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_DateTypeCode" codeListValue="creation">creation</cit:CI_DateTypeCode>
      </cit:dateType>
    </cit:CI_Date>
  </mdb:dateInfo>
  <mdb:dateInfo>
    <cit:CI_Date>
      <cit:date><gco:Date>2025-03-06</gco:Date></cit:date>
      <cit:dateType>
        <cit:CI_DateTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_DateTypeCode" codeListValue="revision">revision</cit:CI_DateTypeCode>
      </cit:dateType>
    </cit:CI_Date>
  </mdb:dateInfo>
  <mdb:otherLocale>
    <lan:PT_Locale id="french">
      <lan:language>
        <lan:LanguageCode codeList="http://www.loc.gov/standards/iso639-2/" codeListValue="fre">fre</lan:LanguageCode>
      </lan:language>
      <lan:characterEncoding>
        <lan:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</lan:MD_CharacterSetCode>
      </lan:characterEncoding>
    </lan:PT_Locale>
  </mdb:otherLocale>
  <mdb:referenceSystemInfo>
    <mrs:MD_ReferenceSystem>
      <mrs:referenceSystemIdentifier>
        <mcc:MD_Identifier>
          <mcc:code><gco:CharacterString>4326</gco:CharacterString></mcc:code>
          <mcc:codeSpace><gco:CharacterString>EPSG</gco:CharacterString></mcc:codeSpace>
        </mcc:MD_Identifier>
      </mrs:referenceSystemIdentifier>
    </mrs:MD_ReferenceSystem>
  </mdb:referenceSystemInfo>
  <mdb:identificationInfo>
    <mri:MD_DataIdentification>
      <mri:citation>
        <cit:CI_Citation>
          <cit:title>
            <gco:CharacterString>Drift of sea-ice buoys in the Ross Sea, 2024</gco:CharacterString>
            <lan:PT_FreeText>
              <lan:textGroup>
                <lan:LocalisedCharacterString locale="#french">Dérive de bouées sur la glace de mer en mer de Ross, 2024</lan:LocalisedCharacterString>
              </lan:textGroup>
            </lan:PT_FreeText>
          </cit:title>
          <cit:date>
            <cit:CI_Date>
              <cit:date><gco:Date>2025-03-06</gco:Date></cit:date>
              <cit:dateType>
                <cit:CI_DateTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_DateTypeCode" codeListValue="publication">publication</cit:CI_DateTypeCode>
              </cit:dateType>
            </cit:CI_Date>
          </cit:date>
          <cit:identifier>
            <mcc:MD_Identifier>
              <mcc:code><gco:CharacterString>doi:10.5072/ross-buoys-2024</gco:CharacterString></mcc:code>
            </mcc:MD_Identifier>
          </cit:identifier>
          <cit:citedResponsibleParty>
            <cit:CI_Responsibility>
              <cit:role>
                <cit:CI_RoleCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_RoleCode" codeListValue="author">author</cit:CI_RoleCode>
              </cit:role>
              <cit:party>
                <cit:CI_Organisation>
                  <cit:name><gco:CharacterString>University of Wintermouth</gco:CharacterString></cit:name>
                  <cit:contactInfo>
                    <cit:CI_Contact>
                      <cit:address>
                        <cit:CI_Address>
                          <cit:electronicMailAddress>
                            <gco:CharacterString>research@wintermouth.example.org</gco:CharacterString>
                          </cit:electronicMailAddress>
                        </cit:CI_Address>
                      </cit:address>
                    </cit:CI_Contact>
                  </cit:contactInfo>
                  <cit:partyIdentifier>
                    <mcc:MD_Identifier>
                      <mcc:code><gco:CharacterString>https://ror.org/0zzzz0003</gco:CharacterString></mcc:code>
                    </mcc:MD_Identifier>
                  </cit:partyIdentifier>
                  <cit:individual>
                    <cit:CI_Individual>
                      <cit:name><gco:CharacterString>Lindqvist, Tomás</gco:CharacterString></cit:name>
                      <cit:partyIdentifier>
                        <mcc:MD_Identifier>
                          <mcc:code><gco:CharacterString>0000-0000-1000-0021</gco:CharacterString></mcc:code>
                          <mcc:codeSpace><gco:CharacterString>https://orcid.org</gco:CharacterString></mcc:codeSpace>
                        </mcc:MD_Identifier>
                      </cit:partyIdentifier>
                    </cit:CI_Individual>
                  </cit:individual>
                  <cit:individual>
                    <cit:CI_Individual>
                      <cit:name><gco:CharacterString>Zhou, Meilin</gco:CharacterString></cit:name>
                      <cit:partyIdentifier>
                        <mcc:MD_Identifier>
                          <mcc:code><gco:CharacterString>0000-0000-1000-003X</gco:CharacterString></mcc:code>
                          <mcc:codeSpace><gco:CharacterString>https://orcid.org</gco:CharacterString></mcc:codeSpace>
                        </mcc:MD_Identifier>
                      </cit:partyIdentifier>
                    </cit:CI_Individual>
                  </cit:individual>
                </cit:CI_Organisation>
              </cit:party>
            </cit:CI_Responsibility>
          </cit:citedResponsibleParty>
        </cit:CI_Citation>
      </mri:citation>
      <mri:abstract>
        <gco:CharacterString>Half-hourly positions of nine buoys that were frozen into the pack ice of the Ross Sea in March 2024, and drifted north across the antimeridian until the ice broke up.</gco:CharacterString>
      </mri:abstract>
      <mri:spatialRepresentationType>
        <mcc:MD_SpatialRepresentationTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_SpatialRepresentationTypeCode" codeListValue="vector">vector</mcc:MD_SpatialRepresentationTypeCode>
      </mri:spatialRepresentationType>
      <mri:topicCategory><mri:MD_TopicCategoryCode>oceans</mri:MD_TopicCategoryCode></mri:topicCategory>
      <mri:extent>
        <gex:EX_Extent>
          <gex:geographicElement>
            <gex:EX_GeographicBoundingBox>
              <gex:westBoundLongitude><gco:Decimal>168.5</gco:Decimal></gex:westBoundLongitude>
              <gex:eastBoundLongitude><gco:Decimal>-161.25</gco:Decimal></gex:eastBoundLongitude>
              <gex:southBoundLatitude><gco:Decimal>-77.5</gco:Decimal></gex:southBoundLatitude>
              <gex:northBoundLatitude><gco:Decimal>-66</gco:Decimal></gex:northBoundLatitude>
            </gex:EX_GeographicBoundingBox>
          </gex:geographicElement>
          <gex:temporalElement>
            <gex:EX_TemporalExtent>
              <gex:extent>
                <gml:TimePeriod gml:id="period">
                  <gml:beginPosition>2024-03-09</gml:beginPosition>
                  <gml:endPosition>2024-12-17</gml:endPosition>
                </gml:TimePeriod>
              </gex:extent>
            </gex:EX_TemporalExtent>
          </gex:temporalElement>
        </gex:EX_Extent>
      </mri:extent>
      <mri:descriptiveKeywords>
        <mri:MD_Keywords>
          <mri:keyword><gcx:Anchor xlink:href="http://inspire.ec.europa.eu/theme/sr">Sea regions</gcx:Anchor></mri:keyword>
          <mri:thesaurusName>
            <cit:CI_Citation>
              <cit:title><gco:CharacterString>GEMET - INSPIRE themes, version 1.0</gco:CharacterString></cit:title>
              <cit:date>
                <cit:CI_Date>
                  <cit:date><gco:Date>2008-06-01</gco:Date></cit:date>
                  <cit:dateType>
                    <cit:CI_DateTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_DateTypeCode" codeListValue="publication">publication</cit:CI_DateTypeCode>
                  </cit:dateType>
                </cit:CI_Date>
              </cit:date>
            </cit:CI_Citation>
          </mri:thesaurusName>
        </mri:MD_Keywords>
      </mri:descriptiveKeywords>
      <mri:resourceConstraints>
        <mco:MD_LegalConstraints>
          <mco:reference>
            <cit:CI_Citation>
              <cit:title><gco:CharacterString>Creative Commons Attribution 4.0 International</gco:CharacterString></cit:title>
              <cit:onlineResource>
                <cit:CI_OnlineResource>
                  <cit:linkage><gco:CharacterString>https://creativecommons.org/licenses/by/4.0/</gco:CharacterString></cit:linkage>
                </cit:CI_OnlineResource>
              </cit:onlineResource>
            </cit:CI_Citation>
          </mco:reference>
        </mco:MD_LegalConstraints>
      </mri:resourceConstraints>
      <mri:associatedResource>
        <mri:MD_AssociatedResource>
          <mri:name>
            <cit:CI_Citation>
              <cit:title><gco:CharacterString>How fast does the Ross Sea pack ice drift?</gco:CharacterString></cit:title>
              <cit:onlineResource>
                <cit:CI_OnlineResource>
                  <cit:linkage><gco:CharacterString>https://doi.org/10.5072/example-paper</gco:CharacterString></cit:linkage>
                </cit:CI_OnlineResource>
              </cit:onlineResource>
            </cit:CI_Citation>
          </mri:name>
          <mri:associationType>
            <mri:DS_AssociationTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#DS_AssociationTypeCode" codeListValue="crossReference">crossReference</mri:DS_AssociationTypeCode>
          </mri:associationType>
        </mri:MD_AssociatedResource>
      </mri:associatedResource>
      <mri:defaultLocale>
        <lan:PT_Locale>
          <lan:language>
            <lan:LanguageCode codeList="http://www.loc.gov/standards/iso639-2/" codeListValue="eng">eng</lan:LanguageCode>
          </lan:language>
          <lan:characterEncoding>
            <lan:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</lan:MD_CharacterSetCode>
          </lan:characterEncoding>
        </lan:PT_Locale>
      </mri:defaultLocale>
    </mri:MD_DataIdentification>
  </mdb:identificationInfo>
  <mdb:distributionInfo>
    <mrd:MD_Distribution>
      <mrd:distributionFormat>
        <mrd:MD_Format>
          <mrd:formatSpecificationCitation>
            <cit:CI_Citation>
              <cit:title><gco:CharacterString>GeoPackage</gco:CharacterString></cit:title>
              <cit:edition><gco:CharacterString>1.3</gco:CharacterString></cit:edition>
            </cit:CI_Citation>
          </mrd:formatSpecificationCitation>
        </mrd:MD_Format>
      </mrd:distributionFormat>
      <mrd:transferOptions>
        <mrd:MD_DigitalTransferOptions>
          <mrd:transferSize><gco:Real>12.5</gco:Real></mrd:transferSize>
          <mrd:onLine>
            <cit:CI_OnlineResource>
              <cit:linkage><gco:CharacterString>https://data.polar.example.org/download/ross-buoys.gpkg</gco:CharacterString></cit:linkage>
              <cit:name><gco:CharacterString>Tracks</gco:CharacterString></cit:name>
              <cit:function>
                <cit:CI_OnLineFunctionCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_OnLineFunctionCode" codeListValue="download">download</cit:CI_OnLineFunctionCode>
              </cit:function>
            </cit:CI_OnlineResource>
          </mrd:onLine>
        </mrd:MD_DigitalTransferOptions>
      </mrd:transferOptions>
    </mrd:MD_Distribution>
  </mdb:distributionInfo>
  <mdb:resourceLineage>
    <mrl:LI_Lineage>
      <mrl:statement>
        <gco:CharacterString>Positions came from GPS by satellite link. Fixes that imply a speed above 2 m/s were removed.</gco:CharacterString>
      </mrl:statement>
    </mrl:LI_Lineage>
  </mdb:resourceLineage>
</mdb:MD_Metadata>
