import type { Measurement } from '../../model/record.js';
import { plain, type Value } from '../../model/value.js';
import { readDecimal } from '../values/decimal.js';
import { readIdentifier } from './citation.js';
import type { IsoNode } from './node.js';
import { meaningful, readUnit } from './units.js';

/** Reads the quantitative results of the quality reports, one for each value. */
export function readMeasurements(root: IsoNode): Measurement[] {
  return root
    .objects('dataQualityInfo')
    .flatMap((section) => section.objects('report'))
    .flatMap((report) =>
      report
        .objects('result')
        .filter(({ isoClass }) => isoClass.endsWith('QuantitativeResult'))
        .flatMap((result) =>
          meaningful(result, result.properties('value').flatMap(valuesIn)).map((value) => {
            const number = readDecimal(value.text);
            return {
              ...readMeasure(report),
              value,
              number: number === undefined ? undefined : { ...value, text: number },
              unit: readUnit(result, 'valueUnit'),
            };
          }),
        ),
    );
}

function readMeasure(report: IsoNode): Measurement {
  // ISO 19115-3 moves these from the report into an object of their own.
  const measure = report.object('measure') ?? report;
  const name = measure.text('nameOfMeasure');
  const identifier = readIdentifier(measure.object('measureIdentification'));
  return {
    aspect: plain(report.isoClass.replace(/^DQ_/, '').replace(/(?<=.)[A-Z]/g, (start) => ` ${start.toLowerCase()}`)),
    measure: {
      name,
      code: identifier?.code,
      uri: name?.link ?? identifier?.uri,
      description: measure.paragraphs('measureDescription')[0],
    },
  };
}

/** A `Record` holds its value as text, in one typed element, or in fields. */
function valuesIn(property: IsoNode): (Value | undefined)[] {
  return property.contents().flatMap((record) => {
    const fields = record.objects('field');
    return fields.length > 0 ? fields.map((field) => field.text('value')) : [record.ownValue()];
  });
}
