// Edits that turn the marine record into MEDIN's and GEMINI's other kinds of resource.
import { keywords, nest, text } from '../support/records.js';
import { add, set, swap } from './edits.js';
import { INSPIRE } from './records.js';

export const RESOURCE = 'identificationInfo/*';
export const typed = (type) => [set('hierarchyLevel', type), set('DQ_Scope/level', type)];
export const asSeries = [typed('series'), add('/*', text('hierarchyLevelName', 'series'))];
export const asService = [
  typed('service'),
  swap('MD_DataIdentification', 'srv:SV_ServiceIdentification'),
  add('/*', text('hierarchyLevelName', 'service')),
  add('DQ_Scope', nest('levelDescription/MD_ScopeDescription', text('other', 'service'))),
  add(
    RESOURCE,
    keywords([['Map access service', `${INSPIRE}SpatialDataServiceCategory/infoMapAccessService`]], 'Services'),
  ),
  add(RESOURCE, `${nest('srv:serviceType/gco:LocalName', 'view')}<srv:operatesOn xlink:href="https://example.org/1"/>`),
];
export const LONG_TITLE =
  'Heights of the tide at Skua Pier, read every ten minutes from a pressure gauge between December 2018 and February 2021';
export const misplacedAnchor = swap('gmx:Anchor', 'gco:Anchor');
export const asImagery = [
  swap('<MD_Metadata ', '<gmi:MI_Metadata xmlns:gmi="http://www.isotc211.org/2005/gmi" '),
  swap('</MD_Metadata>', '</gmi:MI_Metadata>'),
];
export const withServiceExtent = [
  swap('<extent><EX_Extent>', '<srv:extent><EX_Extent>'),
  swap('</EX_Extent></extent>', '</EX_Extent></srv:extent>'),
];
