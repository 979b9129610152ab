import { describe, expect, test } from 'vitest';
import { createChecker } from '../../src/convert/checker.ts';
import { withUniqueness } from '../../src/jobs/uniqueness.ts';
import { loadProfile } from '../../src/mapping/profile/profile.ts';
import { parseDocument, recordsIn } from '../../src/read/document.ts';
import { edited } from './edits.js';

export const TODAY = '2026-01-15';

/** Gives a function from a record, and any others of its run, to that record's findings. */
export function findingsUnder(profile) {
  const check = createChecker({ profiles: [profile], today: TODAY });
  return async (...records) => {
    const provisionals = records.map((content, index) => {
      const found = recordsIn(parseDocument(content))[0].read();
      return check({ ...found, source: `${index}.xml` });
    });
    for await (const { profiles } of withUniqueness(provisionals)) return profiles[profile].findings;
  };
}

export const names = (findings) => [...new Set(findings.map(({ rule }) => rule))];

/**
 * Tests every rule of a profile, and fails if one has no case. A case is the edits that break its rule, or else
 * `{ given, breaks, beside, notes }`: edits that bring the rule into play, those that then break it, and those that make a
 * second record for the same run. `notes` are any notes that the breach cannot help bringing with it.
 */
export function testEveryRule(profile, record, cases, findingsIn = findingsUnder(profile)) {
  const { rules } = loadProfile(profile);

  test(`${profile} has a case for each rule`, () => {
    expect(Object.keys(cases).sort()).toEqual(rules.map(({ rule }) => rule).sort());
  });

  describe.each(Object.entries(cases))(`${profile}: %s`, (rule, written) => {
    const { given = [], breaks, beside, notes = [] } = written.breaks ? written : { breaks: written };
    const others = () => (beside ? [edited(record, beside)] : []);

    test('passes', async () => {
      expect(await findingsIn(edited(record, given), ...others())).toEqual([]);
    });

    test('fails alone, with a requirement and a line', async () => {
      const broken = edited(record, given, breaks);
      const findings = await findingsIn(broken, ...others());
      expect(names(findings)).toEqual([rule, ...notes]);
      for (const { requirement, line } of findings) {
        expect(requirement).toMatch(/\w/);
        expect(broken.split('\n')[line - 1]).toContain('<');
      }
    });
  });
}

/** Makes an ISO 19139 root that of ISO 19115-3. */
export const asIso19115Part3 = (xml) =>
  xml.replace(/http:\/\/www\.isotc211\.org\/2005\/gm[di]/g, 'http://standards.iso.org/iso/19115/-3/mdb/2.0');
