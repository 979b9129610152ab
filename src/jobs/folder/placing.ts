import type { TargetReport } from '../../convert/result.js';
import type { Subject } from '../../convert/subject.js';
import type { ManifestOutput } from './manifest.js';

/** What the manifest says of an output with this status. */
export function placed(
  status: TargetReport['status'] | undefined,
  extension: string,
  earlier: ManifestOutput | undefined,
  subject: Subject | undefined,
): ManifestOutput | undefined {
  if (status !== 'ready' && status !== 'incomplete') return withdrawn(earlier);
  const withdrawnAt = status === 'ready' ? undefined : withdrawalOf(earlier);
  return { status, extension, withdrawnAt, subject, stamp: earlier?.stamp };
}

/** The trace that is left of an output that is no longer written. If it returns, that is a change. */
export function withdrawn(earlier: ManifestOutput | undefined): ManifestOutput | undefined {
  if (!earlier) return undefined;
  const stamp = earlier.stamp && { ...earlier.stamp, digest: '' };
  return { status: 'removed', extension: earlier.extension, withdrawnAt: withdrawalOf(earlier), stamp };
}

/** When an output that is not ready now left the ready folder. */
function withdrawalOf(earlier: ManifestOutput | undefined): string | undefined {
  return earlier?.status === 'ready' ? new Date().toISOString() : earlier?.withdrawnAt;
}
