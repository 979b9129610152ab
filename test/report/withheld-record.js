import { code, isoRecord, party } from '../support/records.js';

export const RECORD = isoRecord({
  parties: ['Quill, Ada', 'Tern, Bo']
    .map((person, index) =>
      party('author', { person, organisation: 'Test Survey', email: `person${index}@example.org` }),
    )
    .join('\n'),
  languages: code('language', 'LanguageCode', 'cym'),
});

/** MEDIN withholds the authors' names, which DataCite publishes. */
export const SETTINGS = 'format: 1\ntargets: { medin: { personalDetails: omit } }\n';

/** A report's line without the keys that the first release lacked. */
export function asReleased(line) {
  const later = ['owner', 'remedy', 'written'];
  return JSON.parse(JSON.stringify(line), (key, value) => (later.includes(key) ? undefined : value));
}
