// A user's module, which calls each export of isowalk/core and is then bundled.
import { createAuditor, createChecker, createConverter, createReader, UsageError } from 'isowalk/core';

export function run(record: Uint8Array, settings: string): Record<string, string | undefined> {
  const options = { config: 'settings.yaml', files: { 'settings.yaml': settings } };
  const [read] = createReader().read(record);
  const [checked] = createChecker({ profiles: ['datacite'], ...options }).check(record);
  const [audited] = createAuditor(options).audit(record);
  if (!read?.record?.title || checked?.profiles.datacite?.status !== 'pass' || !audited?.paths)
    throw new UsageError('Reading, checking or auditing did not work.');

  const [converted] = createConverter(options).convert(record);
  return Object.fromEntries(Object.entries(converted?.targets ?? {}).map(([name, { text }]) => [name, text]));
}
