import { InputError } from '../../model/errors.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { citation, constraints, formatParts, maintenance, onlineResource, parties } from './common.js';
import { code, create, date, leaf, marker, nest, object, string, type Child } from './elements.js';
import { identification } from './identification.js';
import { parseJson, type JsonNode } from './json-node.js';

/**
 * Restates a record in BAS's JSON form (versions 1 to 4) as the ISO 19139 that BAS publishes for it. So one reader and one
 * set of profile rules serve both forms, while each value keeps its place in the JSON.
 */
export function parseBasJson(text: string): XmlElement {
  const json = parseJson(text);
  const resource = json.get('identification', 'resource');
  if (!resource?.get('title', 'abstract', 'dates'))
    throw new InputError(`It is not an ISO 19115 record: it seems to be ${identifyJson(json)}.`);

  // Version 1 has at its top what later versions keep under `metadata`.
  const metadata = json.get('metadata') ?? json;
  const [standard, level, system] = [
    metadata.get('metadata_standard'),
    json.get('hierarchy_level'),
    json.get('reference_system_info'),
  ];
  const known = nest('gmi:MI_Metadata', [
    string('fileIdentifier', json.get('file_identifier')),
    code('language', 'LanguageCode', metadata.get('language')),
    code('characterSet', 'MD_CharacterSetCode', metadata.get('character_set')),
    code('hierarchyLevel', 'MD_ScopeCode', level),
    string('hierarchyLevelName', level),
    parties('contact', metadata.list('contacts')),
    date('dateStamp', metadata.get('date_stamp')),
    string('metadataStandardName', standard?.get('name')),
    string('metadataStandardVersion', standard?.get('version')),
    object('referenceSystemInfo/MD_ReferenceSystem/referenceSystemIdentifier/RS_Identifier', system, [
      citation('authority', system?.get('authority')),
      string('code', system?.get('code')?.get('value'), system?.get('code')?.get('href')),
      string('version', system?.get('version')),
    ]),
    identification(resource),
    distribution(json, resource),
    quality(resource, level),
    constraints('metadataConstraints', metadata.get('constraints')),
    maintenance('metadataMaintenance', metadata.get('maintenance')),
  ]);
  const unread = json
    .leaves()
    .filter(({ isUsed }) => !isUsed)
    .map((node) => create('json:unread', [], [], node));
  const whole = { path: json.path, line: known?.line ?? json.line, text: undefined, isUsed: true };
  return create('gmi:MI_Metadata', [...(known?.children ?? []), ...unread], [], whole);
}

function identifyJson(json: JsonNode): string {
  if (json.get('creators') ?? json.get('data')?.get('attributes')) return 'a DataCite record in JSON';
  return json.get('@context') ? 'JSON-LD' : "JSON that is not in BAS's record form";
}

function transferParts(json: JsonNode | undefined): Child {
  return [
    string('unitsOfDistribution', json?.get('size')?.get('unit')),
    leaf('transferSize/gco:Real', json?.get('size')?.get('magnitude')),
    onlineResource('onLine', json?.get('online_resource')),
  ];
}

/** Version 1 lists formats and links apart. Version 2 groups options under a distributor; later ones repeat the distributor. */
function distribution(json: JsonNode, resource: JsonNode): Child {
  const distributors = json.list('distribution').map((entry, group) => {
    const options = entry.get('distribution_options') ? entry.list('distribution_options') : [entry];
    const id = (index: number, suffix: string): ReturnType<typeof marker> =>
      marker('id', `option-${group}-${index}-${suffix}`);
    return object('distributor/MD_Distributor', entry, [
      parties('distributorContact', entry.list('distributor')),
      options.map((option, index) =>
        object(
          'distributorFormat/MD_Format',
          option.get('format'),
          formatParts(option.get('format')),
          id(index, 'fmt'),
        ),
      ),
      options.map((option, index) =>
        object(
          'distributorTransferOptions/MD_DigitalTransferOptions',
          option.get('transfer_option'),
          transferParts(option.get('transfer_option')),
          id(index, 'tfo'),
        ),
      ),
    ]);
  });
  return nest('distributionInfo/MD_Distribution', [
    resource.list('formats').map((format) => object('distributionFormat/MD_Format', format, formatParts(format))),
    distributors,
    resource
      .list('transfer_options')
      .map((option) => nest('transferOptions/MD_DigitalTransferOptions', transferParts(option))),
  ]);
}

function quality(resource: JsonNode, level: JsonNode | undefined): Child {
  const lineage = resource.get('lineage');
  const reports = resource
    .list('domain_consistency')
    .map((result) =>
      object('report/DQ_DomainConsistency/result/DQ_ConformanceResult', result, [
        citation('specification', result.get('specification')),
        string('explanation', result.get('explanation')),
        leaf('pass/gco:Boolean', result.get('result')),
      ]),
    );
  const history = object('lineage/LI_Lineage', lineage, [
    string('statement', lineage?.get('statement') ?? lineage),
    lineage?.list('process_steps').map((step) => processStep('processStep', step)),
    lineage?.list('sources').map(source),
  ]);
  if (!history && reports.length === 0) return undefined;
  return nest('dataQualityInfo/DQ_DataQuality', [
    nest('scope/DQ_Scope', code('level', 'MD_ScopeCode', level)),
    reports,
    history,
  ]);
}

function processStep(name: string, json: JsonNode): Child {
  return object(`${name}/LI_ProcessStep`, json, [
    string('description', json.get('description')),
    string('rationale', json.get('rationale')),
    date('dateTime', json.get('date')),
    parties('processor', json.list('processors')),
    json.list('sources').map(source),
  ]);
}

function source(json: JsonNode): Child {
  return object('source/LI_Source', json, [
    string('description', json.get('description')),
    citation('sourceCitation', json),
    json.list('source_steps').map((step) => processStep('sourceStep', step)),
  ]);
}
