import type { MetadataRecord, PeriodBound } from '../../model/record.js';
import { lineOf, reworded } from '../../model/value.js';
import { isEndOfTime, isLater } from '../values/date.js';
import type { IsoNode } from './node.js';

/** A GML period, or an instant as a period that starts and ends at once. */
export function readPeriod(time: IsoNode): MetadataRecord['periods'] {
  const instant = readBound(time, 'timePosition');
  const bound = (name: 'begin' | 'end'): PeriodBound | undefined =>
    readBound(time, `${name}Position`) ?? readBound(time.object(name), 'timePosition') ?? instant;
  const [start, end] = [bound('begin'), bound('end')];
  if (!start?.date || !end?.date || !isLater(start.date.text, end.date.text))
    return start || end ? [{ start, end }] : [];

  // Either date may be the mistyped one, so swapping them would be a guess.
  const message = `A period was left out because it starts on ${start.date.text}, after its end on ${end.date.text}. Correct one of them.`;
  time.source.reject([start, end], 'backward-period', message);
  return [];
}

function readBound(parent: IsoNode | undefined, name: string): PeriodBound | undefined {
  const [position] = parent?.properties(name) ?? [];
  if (!parent || !position) return undefined;
  const qualifier = position.attribute('indeterminatePosition');
  const word = position.ownValue();
  if (word && /^(now|present|ongoing)$/i.test(word.text)) return { qualifier: reworded(word, 'now') };

  const date = parent.date(name);
  if (!date) return qualifier && { qualifier };
  if (isEndOfTime(date.text)) {
    parent.source.leaveOut(date, { cause: 'nil', reason: 'The year 9999 only says that the period is open.' });
    return qualifier?.text === 'now' || qualifier?.text === 'unknown' ? { qualifier } : undefined;
  }
  if (!qualifier || !/^(before|after)$/i.test(qualifier.text)) return { date, qualifier, exact: date };

  const message = `A period has the bound "${qualifier.text} ${date.text}". A target that takes only exact dates leaves it open.`;
  parent.source.note('warning', 'inexact-period', message, lineOf(date));
  return { date, qualifier };
}
