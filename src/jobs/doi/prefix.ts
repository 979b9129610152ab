import { UsageError } from '../../model/errors.js';
import type { Settings } from '../../supply/settings/schema.js';

/** The test prefix of the sample settings. */
const EXAMPLE_PREFIX = '10.5072';

/** The only prefix whose DOIs a sync may touch. */
export function prefixFor({ doi }: Settings, isProduction: boolean): string {
  if (!doi) throw new UsageError('Set doi.prefix in the settings. A sync touches only the DOIs under that prefix.');
  if (isProduction && doi.prefix === EXAMPLE_PREFIX)
    throw new UsageError(
      `${EXAMPLE_PREFIX} is a test prefix. For production, set doi.prefix to your repository's own.`,
    );
  return doi.prefix;
}
