import { excerpt, type Finding } from '../../model/finding.js';
import { groupBy, mapDefined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord } from '../../model/record.js';
import { visitValues } from '../../model/value.js';
import type { About } from './about.js';
import { AnswerError } from './answer.js';
import { isOnPublishing, type Answers, type Entry } from './answers.js';
import { NO_ANSWER, worksheetFields, type Field } from './fields.js';
import { lacks, takesGroupAnswers } from './gaps.js';

export interface Answered {
  readonly reading: Reading;
  /** The fields for which a person has said that no value fits. */
  readonly waived: ReadonlySet<string>;
  /** The fields that it lacked when its groups had their turn. No other answer for a group could have changed it. */
  readonly gaps: string[];
}

/** Puts answers into a record: its own, then its groups', then those for all. One that cannot be used changes nothing. */
export function applyAnswers(reading: Reading, answers: Answers | undefined, about: About, today: string): Answered {
  const waived = new Set<string>();
  const { own = [], ofGroups = [], ofAll = [] } = answers?.for(about) ?? {};
  if (!answers || own.length + ofGroups.length + ofAll.length === 0)
    return { reading, waived, gaps: gapsIn(reading, today) };

  let { record } = reading;
  const findings: Finding[] = [];
  const refuse = (entry: Entry, why: string): void => {
    const { line, answer } = entry;
    const message = `The answer on line ${line} of ${answers.sheet.file} was not used: "${excerpt(answer.text)}" ${why}`;
    // It may have been meant as a no.
    const bars = isOnPublishing(entry) && own.includes(entry);
    findings.push({ severity: 'warning', rule: 'bad-answer', message, ...(bars && { ask: entry.field.name }) });
  };
  const use = (entry: Entry): void => {
    const { field, answer } = entry;
    try {
      if (answer.text.toLowerCase() !== NO_ANSWER || field.none === 'answers')
        record = { ...record, ...field.set(answer, record) };
      else if (field.none === 'waives') {
        waived.add(field.name);
        record = withoutImplied(record, field);
      } else refuse(entry, `does not settle ${field.name}, which cannot be left out where it is asked for.`);
    } catch (error) {
      if (!(error instanceof AnswerError)) throw error;
      refuse(entry, error.message);
    }
  };

  for (const entry of own) {
    const first = entry.field.takesOne && own.find(({ field }) => field === entry.field);
    if (first && first.answer.text !== entry.answer.text)
      refuse(entry, `differs from the answer on line ${first.line}, and this field takes only one.`);
    else use(entry);
  }

  // A nearer row has the last word even if it was refused, since it shows that the more general one is not meant.
  const spokenFor = new Set(own.map(({ field }) => field));
  const gaps = new Set<string>();
  for (const tier of [ofGroups, ofAll]) {
    const lacked = gapsIn({ ...reading, record }, today);
    for (const name of lacked) gaps.add(name);
    for (const [field, entries] of groupBy(tier, (entry) => entry.field)) {
      if (spokenFor.has(field)) continue;
      spokenFor.add(field);
      const [first] = entries;
      const [, rival] = distinct(entries);
      if (!takesGroupAnswers(field)) refuse(first, `is for many records, and each needs its own ${field.name}.`);
      else if (!lacked.includes(field.name)) continue;
      else if (rival && !canBeJoined(entries))
        refuse(rival, `differs from the answer on line ${first.line}, so neither was. Give this record its own row.`);
      else distinct(entries).forEach(use);
    }
  }

  const setAside = withReplaced(reading, record);
  return {
    reading: { ...reading, record, findings: [...reading.findings, ...findings], setAside },
    waived,
    gaps: [...gaps],
  };
}

function gapsIn(reading: Reading, today: string): string[] {
  return mapDefined([...worksheetFields().values()], (field) =>
    lacks(reading, field, today) ? field.name : undefined,
  );
}

function distinct(entries: readonly Entry[]): Entry[] {
  return Array.from(groupBy(entries, ({ answer }) => answer.text.toLowerCase()).values(), ([first]) => first);
}

/** Terms from several groups add up, as do the rows of one group. Other differences are a doubt. */
function canBeJoined(entries: readonly [Entry, ...Entry[]]): boolean {
  const [{ field, cells }] = entries;
  return field.addsUp === true || (!field.takesOne && entries.every((entry) => entry.cells.record === cells.record));
}

function withoutImplied(record: MetadataRecord, { table }: Field): MetadataRecord {
  return { ...record, impliedTerms: record.impliedTerms.filter(({ link }) => !table?.exact(link?.text ?? '')) };
}

function withReplaced({ record: before, setAside }: Reading, after: MetadataRecord): Reading['setAside'] {
  if (after === before) return setAside;
  const kept = new Set<unknown>();
  visitValues(after, ({ origins }) => origins.forEach((origin) => kept.add(origin)));
  const all = new Map(setAside);
  visitValues(before, ({ origins }) => {
    for (const origin of origins)
      if (!kept.has(origin))
        all.set(origin, { cause: 'replaced', reason: 'An answer in the worksheet took its place.' });
  });
  return all;
}
