import { citation, constraints, formatParts, identifier, maintenance, parties } from './common.js';
import { code, leaf, marker, nest, object, string, type Child } from './elements.js';
import type { JsonNode } from './json-node.js';

export function identification(json: JsonNode): Child {
  return object('identificationInfo/MD_DataIdentification', json, [
    citation('citation', json),
    string('abstract', json.get('abstract')),
    string('purpose', json.get('purpose')),
    string('credit', json.get('credit')),
    code('status', 'MD_ProgressCode', json.get('status')),
    parties('pointOfContact', json.list('contacts')),
    maintenance('resourceMaintenance', json.get('maintenance')),
    json.list('graphic_overviews').map(graphic),
    json.list('resource_formats').map((format) => object('resourceFormat/MD_Format', format, formatParts(format))),
    json.list('keywords').map(keywords),
    constraints('resourceConstraints', json.get('constraints')),
    json.list('aggregations').map(aggregation),
    code('spatialRepresentationType', 'MD_SpatialRepresentationTypeCode', json.get('spatial_representation_type')),
    leaf(
      'spatialResolution/MD_Resolution/equivalentScale/MD_RepresentativeFraction/denominator/gco:Integer',
      json.get('spatial_resolution'),
    ),
    code('language', 'LanguageCode', json.get('language')),
    code('characterSet', 'MD_CharacterSetCode', json.get('character_set')),
    json.list('topics').map((topic) => leaf('topicCategory/MD_TopicCategoryCode', topic)),
    // Before version 3 there is one extent, with no identifier. BAS publishes it as the bounding one.
    json.list('extents', 'extent').map((entry) => extent(entry, json.get('extents') ? undefined : 'bounding')),
    string('supplementalInformation', json.get('supplemental_information')),
  ]);
}

function graphic(json: JsonNode): Child {
  const parts = [
    string('fileName', json.get('href')),
    string('fileDescription', json.get('description')),
    string('fileType', json.get('mime_type')),
  ];
  return object('graphicOverview/MD_BrowseGraphic', json, parts, marker('id', json.get('identifier')?.text));
}

function keywords(json: JsonNode): Child {
  return object('descriptiveKeywords/MD_Keywords', json, [
    json.list('terms').map((term) => string('keyword', term.get('term'), term.get('href'))),
    code('type', 'MD_KeywordTypeCode', json.get('type')),
    citation('thesaurusName', json.get('thesaurus')),
  ]);
}

function aggregation(json: JsonNode): Child {
  return object('aggregationInfo/MD_AggregateInformation', json, [
    identifier('aggregateDataSetIdentifier', json.get('identifier')),
    code('associationType', 'DS_AssociationTypeCode', json.get('association_type')),
    code('initiativeType', 'DS_InitiativeTypeCode', json.get('initiative_type')),
  ]);
}

function extent(json: JsonNode, defaultId: string | undefined): Child {
  const [geographic, vertical] = [json.get('geographic'), json.get('vertical')];
  const box = geographic?.get('bounding_box');
  const period = json.get('temporal')?.get('period');
  const parts = [
    object('geographicElement/EX_GeographicBoundingBox', box, [
      leaf('westBoundLongitude/gco:Decimal', box?.get('west_longitude')),
      leaf('eastBoundLongitude/gco:Decimal', box?.get('east_longitude')),
      leaf('southBoundLatitude/gco:Decimal', box?.get('south_latitude')),
      leaf('northBoundLatitude/gco:Decimal', box?.get('north_latitude')),
    ]),
    nest(
      'geographicElement/EX_GeographicDescription',
      identifier('geographicIdentifier', geographic?.get('identifier')),
    ),
    object('temporalElement/EX_TemporalExtent/extent/gml:TimePeriod', period, [
      leaf('gml:beginPosition', period?.get('start')),
      leaf('gml:endPosition', period?.get('end')),
    ]),
    object('verticalElement/EX_VerticalExtent', vertical, [
      leaf('minimumValue/gco:Real', vertical?.get('minimum')),
      leaf('maximumValue/gco:Real', vertical?.get('maximum')),
      nest('verticalCRS/gml:VerticalCRS', [
        leaf('gml:identifier', vertical?.get('code')),
        leaf('gml:name', vertical?.get('name')),
      ]),
    ]),
  ];
  return object('extent/EX_Extent', json, parts, marker('id', json.get('identifier')?.text ?? defaultId));
}
