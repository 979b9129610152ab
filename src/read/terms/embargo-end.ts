import { readDate } from '../values/date.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`(?<month>${MONTHS.join('|')})[a-z]*\.?`;
const YEAR = String.raw`(?<year>[12]\d{3})`;

/** The date must follow at once: "until two years after June 2030" does not end in June 2030. */
const ENDS = [
  String.raw`${YEAR}(?:-(?<month>\d\d)(?:-(?<day>\d\d))?)?`,
  `(?:${DAY} (?:of )?)?${MONTH},? ${YEAR}`,
  `${MONTH} ${DAY},? ${YEAR}`,
  // Day and month can be told apart only if the day is past the twelfth.
  String.raw`(?<day>1[3-9]|[23]\d)[./](?<month>\d\d?)[./]${YEAR}`,
  String.raw`\d\d?[./]\d\d?[./]${YEAR}`,
].map(
  (date) => new RegExp(String.raw`\b(?:until|till|to|ends?|expires?|on):?\s+(?:the (?:end of )?)?${date}(?!\d)`, 'i'),
);

/** When a statement says that its embargo ends, as exactly as can be told. It is empty unless there is just one date. */
export function endOfEmbargo(statement: string): string {
  if (statement.match(/\b[12]\d{3}\b/g)?.length !== 1) return '';
  const { year = '', month, day } = ENDS.map((end) => end.exec(statement)).find(Boolean)?.groups ?? {};
  const named = MONTHS.indexOf(month?.toLowerCase() ?? '') + 1;
  const parts = [year, named > 0 ? String(named) : month, day];
  const result = readDate(parts.flatMap((part) => part?.padStart(2, '0') ?? []).join('-'));
  return 'date' in result ? result.date : '';
}
