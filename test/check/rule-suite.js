import { describe, expect, test } from 'vitest';
import { checkTask } from '../../src/convert/check-task.ts';
import { inMemory } from '../../src/convert/task.ts';
import { loadProfile } from '../../src/mapping/profile/profile.ts';
import { edited } from './edits.js';

export const TODAY = '2026-01-15';

/** Gives a function from a record, and any others of its run, to that record's findings. */
export function findingsUnder(profile) {
  const task = checkTask({ profiles: [profile], today: TODAY });
  return async (...records) => {
    const run = task.startRun();
    const items = records.flatMap((content, index) => [...task.itemsOf(inMemory(content, `${index}.xml`))]);
    const [{ profiles }] = [...items.flatMap((item) => [...run.add(item)]), ...run.finish()];
    return profiles[profile].findings;
  };
}

export const names = (findings) => [...new Set(findings.map(({ rule }) => rule))];

/**
 * Tests every rule of a profile, and fails if one has no case. A case is the edits that break its rule, or else
 * `{ given, breaks, beside, notes }`: edits that bring the rule into play, those that then break it, and those that make a
 * second record for the same run. `notes` are any notes that the breach cannot help bringing with it.
 */
export function testEveryRule(profile, record, cases, findingsIn = findingsUnder(profile)) {
  // ISO's own rules are the same in every profile, and iso-core.test.js has their cases.
  const rules = loadProfile(profile).rules.filter(({ fallback }) => !fallback);

  test(`${profile} has a case for each rule`, () => {
    expect(Object.keys(cases).sort()).toEqual(rules.map(({ rule }) => rule).sort());
  });

  describe.each(Object.entries(cases))(`${profile}: %s`, (rule, written) => {
    const { given = [], breaks, beside, notes = [] } = written.breaks ? written : { breaks: written };
    const others = () => (beside ? [edited(record, beside)] : []);

    test('passes', async () => {
      expect(await findingsIn(edited(record, given), ...others())).toEqual([]);
    });

    test('fails alone, with a requirement, a line and a path', async () => {
      const broken = edited(record, given, breaks);
      const findings = await findingsIn(broken, ...others());
      // One edit may also break a demand of ISO's, at another element.
      expect(names(findings.filter(({ requirement }) => requirement !== 'ISO 19115'))).toEqual([rule, ...notes]);
      for (const { requirement, line, path } of findings) {
        expect(requirement).toMatch(/\w/);
        expect(path).toMatch(/^\/(\w+:)?M[DI]_Metadata/);
        expect(broken.split('\n')[line - 1]).toContain('<');
      }
    });
  });
}

/** Makes an ISO 19139 root that of ISO 19115-3. */
export const asIso19115Part3 = (xml) =>
  xml.replace(/http:\/\/www\.isotc211\.org\/2005\/gm[di]/g, 'http://standards.iso.org/iso/19115/-3/mdb/2.0');
