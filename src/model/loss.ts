/**
 * Why a source value is not in an output.
 *
 * - `no-place`: the target has nowhere to put it.
 * - `only-one`: the target allows one, and another was written.
 * - `withheld`: a setting or a stated policy keeps it unpublished.
 * - `replaced`: an answer in the worksheet took its place.
 * - `malformed`: it is not what its field should hold.
 * - `nil`: it only says why a field is empty.
 * - `not-read`: isowalk does not read this element.
 * - `unmapped`: it was read, but the mapping neither writes nor drops it. This one is an accident.
 */
export type LossCause =
  'no-place' | 'only-one' | 'withheld' | 'replaced' | 'malformed' | 'nil' | 'not-read' | 'unmapped';

/**
 * Whose doing a loss is.
 *
 * - `standard`: the target's standard has no place for it.
 * - `mapping`: the standard has a place, which the mapping does not use.
 * - `record`: the source is malformed, or lacks what the value needs.
 * - `setting`: a setting or the rule on administration data withheld it, or an answer replaced it.
 * - `reader`: isowalk passes it over when it reads the record.
 */
export const OWNERS = ['standard', 'mapping', 'record', 'setting', 'reader'] as const;
export type Owner = (typeof OWNERS)[number];

export interface Loss {
  readonly cause: LossCause;
  readonly reason: string;
  /** Where the cause alone would point to the wrong one. */
  readonly owner?: Owner;
  readonly remedy?: string;
}
