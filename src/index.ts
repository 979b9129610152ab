export { createConverter, type Converter } from './jobs/converter.js';
export { UsageError } from './model/errors.js';

export type { ConceptFit, Fit } from './audit/fit.js';
export type { LedgerEntry } from './audit/ledger.js';
export type { Supplied } from './audit/trace.js';
export type { ConverterOptions } from './convert/options.js';
export type { Conversion, TargetOutput } from './convert/result.js';
export type { Finding } from './model/finding.js';
export type { Settings } from './supply/settings/schema.js';
