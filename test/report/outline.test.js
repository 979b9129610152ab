import { expect, test } from 'vitest';
import { captionOf } from '../../src/report/browser/record/outline.ts';

const PARTY =
  '/gmi:MI_Metadata/gmd:identificationInfo/gmd:MD_DataIdentification/gmd:pointOfContact[2]/gmd:CI_ResponsibleParty';

test.each([
  ['/gmd:MD_Metadata/gmd:fileIdentifier/gco:CharacterString', '', 'fileIdentifier'],
  [
    `${PARTY}/gmd:individualName/gmx:Anchor/@xlink:href`,
    'identificationInfo › pointOfContact 2',
    'individualName @href',
  ],
  ['/subjects/subject[3]/@valueURI', 'subjects', 'subject 3 @valueURI'],
  ['/dct:creator[1]/foaf:name', 'dct:creator 1', 'foaf:name'],
  ['/identification/Title/value', 'identification › Title', 'value'],
])('%s', (path, group, label) => {
  expect(captionOf(path)).toEqual({ group, label });
});
