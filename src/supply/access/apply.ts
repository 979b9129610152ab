import { mapDefined } from '../../model/lists.js';
import type { Loss } from '../../model/loss.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord } from '../../model/record.js';
import { plain, supplied, visitValues, type Value } from '../../model/value.js';
import { mentionsUse } from '../../read/terms/signs.js';
import { meaningOfLink } from '../../read/terms/wordings.js';
import type { Decision } from './decide.js';
import { EMBARGO_RULE } from './embargo.js';

const OVERRULED: Loss = {
  cause: 'malformed',
  reason: 'It says that access is open, and something else in the record counts against that.',
};

/** Puts the decision into the record. A claim to be open that does not stand is taken out, so that no target repeats it. */
export function withDecision(reading: Reading, decision: Decision): Reading {
  const { level, added, overruled, embargoedUntil } = decision;
  const { record, terms } = reading;
  const own = record.access ?? { codes: [], statements: [], classifications: [] };
  const setAside = new Map(reading.setAside);
  const leaveOut = (value: Value | undefined): void =>
    visitValues(value, ({ origins }) => origins.forEach((origin) => setAside.set(origin, OVERRULED)));

  const claims = new Set(mapDefined(overruled, ({ value }) => value));
  const saysMore = (value: Value): boolean =>
    terms.signs.some((sign) => sign.value === value && sign.bearing !== 'opens');
  const standing = (value: Value): Value | undefined => {
    if (!claims.has(value)) return value;
    if (!saysMore(value)) {
      leaveOut(value);
      return undefined;
    }
    // Its other words may be the limit, so they stay.
    if (!value.link || meaningOfLink(value.link.text) !== 'open') return value;
    leaveOut(value.link);
    return { ...value, link: undefined };
  };

  const isDeclared = terms.signs.some(({ until }) => until !== undefined && until === embargoedUntil);
  const embargo =
    embargoedUntil === undefined || isDeclared
      ? []
      : [supplied(`The data is under embargo until ${embargoedUntil}.`, 'rule', EMBARGO_RULE)];
  const written = own.statements.filter(({ origins }) => origins[0]?.kind === 'source');
  const codes = mapDefined(own.codes, standing);
  const isAnnounced = added.length === 0 || codes.some(({ text }) => text === 'otherRestrictions');
  const access: MetadataRecord['access'] = {
    codes: isAnnounced ? codes : [...codes, plain('otherRestrictions')],
    classifications: own.classifications,
    statements: [...added, ...embargo, ...mapDefined(written, standing)],
    level,
    embargoedUntil: embargoedUntil === undefined ? undefined : supplied(embargoedUntil, 'rule', EMBARGO_RULE),
  };
  const use = record.use && {
    ...record.use,
    statements: mapDefined(record.use.statements, (value) =>
      claims.has(value) && mentionsUse(value.text) ? value : standing(value),
    ),
  };
  return {
    ...reading,
    record: { ...record, access, use },
    setAside,
    findings: [...reading.findings, ...decision.findings],
  };
}
