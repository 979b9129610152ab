import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { isowalk, parseJsonLines, SAMPLES, workspace } from '../support/cli.js';

const PDC = join(SAMPLES, 'pdc-dataset.xml');
const START = 'format: 1\ntitle: House rules\n';
const withRule = (keys) => `${START}rules:\n  - { rule: mine, message: Mend it., ${keys} }\n`;

async function check(profile, { files = {}, input = PDC, name = 'house.yaml' } = {}) {
  const path = workspace(files).write(name, profile);
  const { stdout, ...rest } = await isowalk(['check', input, '--profile', path, '--format', 'jsonl']);
  return { ...rest, profiles: parseJsonLines(stdout)[0]?.profiles };
}

test("the manual's example works as it says", async () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(readFileSync(packaged('docs', 'reference', 'checking.md'), 'utf8'));
  const { status, profiles } = await check(example);
  expect(status).toBe(1);
  expect(profiles.house.findings.map(({ rule }) => rule)).toEqual(['house-purpose', 'house-email']);
});

test('a profile can include files, look up its own table, and is known by its folder if it is profile.yaml', async () => {
  const files = {
    'centre/topics.tsv': 'code\noceans\n',
    'centre/topics.yaml': `tables: { ours: topics.tsv }
rules:
  - { rule: topic, each: $resource/topicCategory, assert: { via: [., { lookup: ours.code }] }, message: 'Not {.}.' }`,
  };
  const { profiles } = await check(`${START}include: [topics.yaml]`, { files, name: 'centre/profile.yaml' });
  expect(profiles.centre.findings).toEqual([
    {
      severity: 'error',
      rule: 'topic',
      requirement: null,
      line: expect.any(Number),
      path: expect.stringMatching(/\/gmd:topicCategory\[2\]$/),
      message: 'Not environment.',
    },
  ]);
});

test('an extension can replace a rule and leave one out', async () => {
  const rules = async (profile) =>
    (await check(profile)).profiles.house.findings.map(({ rule, severity }) => `${rule} ${severity}`);
  expect(await rules(`${START}extends: gemini`)).toEqual(
    expect.arrayContaining(['gemini-21 error', 'gemini-41 error']),
  );

  const changed = await rules(`${START}extends: gemini
without: [gemini-41]
rules: [{ rule: gemini-21, severity: warning, assert: { var: $formats }, message: Add a format. }]`);
  expect(changed.filter((line) => /^gemini-(21|41) /.test(line))).toEqual(['gemini-21 warning']);
});

test("a profile with a target judges that target's output", async () => {
  const profile = `${withRule('assert: { var: titles/title/@titleType }, at: $citation/title')}target: datacite-4.7`;
  const [{ line }] = (await check(profile)).profiles.house.findings;
  expect(readFileSync(PDC, 'utf8').split('\n')[line - 1]).toContain('<gmd:title>');
});

test.each([
  ['title: No format', ':1: format is missing'],
  [START, 'has no rules'],
  [`${START}extends: gemeni`, ':3: A profile can extend only a built-in one. Did you mean "gemini"?'],
  [`${START}extends: gemini\nwithout: [gemini-99x]`, ':4: No rule "gemini-99x" is inherited'],
  [`${START}target: dcat`, 'must write XML'],
  [withRule('severity: warning'), ':4: rules.0 needs either "assert" or "unique".'],
  [withRule('assert: { var: a }, requirement: 4'), 'must be text in quotes'],
  [withRule('assert: { exists: a }'), ':4: "exists" is not an allowed operator'],
  [withRule('assert: { var: gmd:title }'), ':4: The path "gmd:title" has a step'],
  [withRule('assert: { var: $citaton/title }'), ':4: There is no named path "citaton". Did you mean "citation"?'],
  [withRule('assert: { var: a }, at: "a b"'), ':4: The path "a b"'],
  [`${withRule('assert: { var: $loop }')}paths: { loop: $loop/a }`, ':5: The named path "loop" refers to itself.'],
  [
    `${withRule('assert: { var: a }')}  - { rule: mine, message: Again., assert: { var: b } }`,
    ':5: Two rules are called "mine"',
  ],
])('case %#: a faulty profile is refused before any record is read', async (profile, message) => {
  expect(await check(profile)).toEqual({ status: 2, profiles: undefined, stderr: expect.stringContaining(message) });
});

test("a profile may not take another's name in the same run", async () => {
  const path = workspace().write('medin.yaml', withRule('assert: { var: a }'));
  const { status, stderr } = await isowalk(['check', PDC, '--profile', `medin,${path}`]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Two profiles are called "medin"')]);
});
