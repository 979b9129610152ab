const DCTERMS = 'xmlns:dcterms="http://purl.org/dc/terms/"';
const DIF = 'xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/"';
const RDF = `xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" ${DCTERMS}`;
const fgdc = (idinfo = '', rest = '') =>
  `<metadata><idinfo><citation><citeinfo><origin>Quill, Ada</origin><title>Snow</title><edition>2</edition></citeinfo></citation>${idinfo}</idinfo>${rest}</metadata>`;

export const dataCite = (kernel = '4') =>
  `<resource xmlns="http://datacite.org/schema/kernel-${kernel}"><identifier identifierType="DOI">10.5072/snow</identifier>
<creators><creator><creatorName>Quill, Ada</creatorName><affiliation>Test Survey</affiliation></creator></creators>
<titles><title>Snow</title></titles><version> </version></resource>`;

const [ID, TYPE, AUTHOR, TITLE, VERSION] = [
  'Resource Identifier',
  'Resource Identifier Type',
  'Author / Originator',
  'Resource Title',
  'Resource Version',
];

/** A small record titled "Snow" in each dialect that is not ISO, with every concept that it holds. */
export const DIALECT_RECORDS = {
  ADIwg: ['<project><idinfo><citation><citeinfo><title>Snow</title></citeinfo></citation></idinfo></project>', TITLE],
  BDP: [fgdc('<taxonomy><taxongen>Lichens</taxongen></taxonomy>'), AUTHOR, TITLE],
  CSDGM: [fgdc('', '<metainfo><metuc>None</metuc></metainfo>'), AUTHOR, TITLE, VERSION],
  DCAT: [
    `<rdf:RDF ${RDF} xmlns:dcat="http://www.w3.org/ns/dcat#"><dcat:Dataset><dcterms:title>Snow</dcterms:title><dcat:keyword>ice</dcat:keyword>
    <dcterms:license rdf:resource="https://example.org/licence"/></dcat:Dataset></rdf:RDF>`,
    ...[TITLE, 'Keyword', 'Rights'],
  ],
  DCITE: [dataCite(), ID, TYPE, AUTHOR, TITLE, 'Originating Organization'],
  DIF: [
    `<DIF ${DIF}><Entry_ID>S1</Entry_ID><Entry_Title>Snow</Entry_Title><Reference><Publisher>A journal</Publisher></Reference></DIF>`,
    ...[ID, TITLE],
  ],
  'DIF-10': [
    `<DIF ${DIF}><Entry_ID><Short_Name>S1</Short_Name><Version>2</Version></Entry_ID><Entry_Title>Snow</Entry_Title></DIF>`,
    ...[ID, TITLE, VERSION],
  ],
  Dryad: [
    `<DryadDataFile xmlns="http://purl.org/dryad/schema/terms/v3.1" ${DCTERMS}><dcterms:title>Snow</dcterms:title></DryadDataFile>`,
    TITLE,
  ],
  ECHO: [
    '<Collection><DataSetId>Snow</DataSetId><Contacts><Contact><Role>Producer</Role></Contact></Contacts></Collection>',
    ...[ID, AUTHOR, TITLE],
  ],
  ECS: [
    '<GranuleMetaDataFile><GranuleURMetaData><CollectionMetaData><ShortName>Snow</ShortName><VersionID>2</VersionID></CollectionMetaData></GranuleURMetaData></GranuleMetaDataFile>',
    ...[TITLE, VERSION],
  ],
  EML: [
    `<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="s.1" xml:lang="en"><dataset><title>Snow</title>
    <dataTable><physical><size>12</size></physical></dataTable></dataset></eml:eml>`,
    ...[ID, TITLE, 'Resource Language', 'Transfer Size'],
  ],
  HCLS: [
    `<rdf:RDF ${RDF}><Dataset xmlns="http://rdfs.org/ns/void#"><dcterms:title>Snow</dcterms:title></Dataset></rdf:RDF>`,
    TITLE,
  ],
  'HDF5.1': [
    '<HDF5-File><RootGroup><Attribute Name="title"><Data><DataFromFile>Snow</DataFromFile></Data></Attribute></RootGroup></HDF5-File>',
    TITLE,
  ],
  Mercury: [fgdc('', '<mercury><File_ID>S1</File_ID></mercury>'), ID, AUTHOR, TITLE, VERSION],
  MODS: [
    `<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Snow</title></titleInfo>
    <name><namePart>Quill, Ada</namePart><role><roleTerm>Author</roleTerm></role></name></mods>`,
    ...[AUTHOR, TITLE],
  ],
  'OGC-SOS': [
    '<Capabilities xmlns="http://www.opengis.net/sos/2.0"><ServiceIdentification xmlns="http://www.opengis.net/ows/1.1"><Title>Snow</Title></ServiceIdentification></Capabilities>',
    TITLE,
  ],
  Onedcx: [
    `<metadata xmlns="http://ns.dataone.org/metadata/schema/onedcx/v1.0" ${DCTERMS}><simpleDc><dcterms:title>Snow</dcterms:title></simpleDc></metadata>`,
    TITLE,
  ],
  'RDA-CISL': ['<dsOverview ID="ds1"><title>Snow</title></dsOverview>', ID, TITLE],
  SERF: ['<SERF><Entry_Title>Snow</Entry_Title></SERF>', TITLE],
  THREDDS: [
    '<catalog xmlns="http://www.unidata.ucar.edu/namespaces/thredds/InvCatalog/v1.0"><dataset name="Snow" ID="s1"/></catalog>',
    ...[ID, TITLE],
  ],
  UMM: ['<UMM><CollectionCitation><Title>Snow</Title></CollectionCitation></UMM>', TITLE],
};
