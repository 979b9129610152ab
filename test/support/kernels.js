import { convert } from './convert.js';

const isDropped = ({ fate }) => fate === 'dropped';

/**
 * Tries each remedy that names a kernel. Gives the kernels named, and the values for which the advice is wrong: the
 * kernel does no better with them, or the one before it already does.
 */
export function tryKernelRemedies(content) {
  const ledgers = new Map();
  const ledgerOf = (minor) => {
    if (!ledgers.has(minor)) ledgers.set(minor, convert(content, `datacite-4.${minor}`).values);
    return ledgers.get(minor);
  };
  const advised = ledgerOf(0).flatMap((entry, index) => {
    const minor = /datacite-4\.(\d)/.exec(entry.remedy ?? '')?.[1];
    return minor ? { entry, index, minor: Number(minor) } : [];
  });
  const wrong = advised.filter(({ entry, index, minor }) => {
    const isMended = (later) => later.reason === undefined || (isDropped(entry) && !isDropped(later));
    return !isMended(ledgerOf(minor)[index]) || isMended(ledgerOf(minor - 1)[index]);
  });
  return {
    named: [...new Set(advised.map(({ minor }) => `4.${minor}`))].sort(),
    wrong: wrong.map(({ entry }) => entry),
  };
}
