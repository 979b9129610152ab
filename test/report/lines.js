/** A target's part of a report's line, from fits by concept. Those whose names start with a small letter are optional. */
export function result(fits, status = 'ready') {
  const concepts = Object.entries(fits).map(([concept, fit]) => ({
    concept,
    spiral: /^[a-z]/.test(concept) ? 'optional' : 'mandatory',
    fit,
    ...(fit > 1 && { lost: [{ reason: 'No place.', values: 1, owner: 'standard', remedy: 'Use a later one.' }] }),
  }));
  const findings = status === 'incomplete' ? [{ severity: 'error', rule: 'r', message: 'Add a title.' }] : [];
  return { status, findings, concepts, supplied: [] };
}

export const line = (id, targets, source = `${id}.xml`) => ({
  format: 1,
  source,
  id,
  title: null,
  error: null,
  targets,
});
export const unreadable = (source) => ({ ...line(null, {}, source), error: `${source}: It is empty.` });
export const jsonLines = (lines) => lines.map((one) => JSON.stringify(one)).join('\n');
