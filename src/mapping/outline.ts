import type { Place } from '../syntax/data/yaml-file.js';
import { Blanks } from './blanks.js';
import { compareVersions, type Definitions } from './definitions.js';
import { Edits, type PlacedRow } from './edits.js';
import type { MappingFiles } from './find.js';
import { toList, type RowSpec } from './schema.js';

/** A row as it stands in one variant of a target: edits made, templates opened and named elements written out. */
export interface Outline {
  readonly spec: RowSpec;
  readonly place: Place;
  /** Where it writes, once the variant has renamed it. Without one it fills the node of the row around it. */
  readonly to?: string;
  /** Its templates, then its choices, then its own rows. */
  readonly inside: readonly Group[];
}

export interface Group {
  readonly rows: readonly Outline[];
  /** Whether only the first that writes anything is used. */
  readonly isChoice?: boolean;
}

interface Variant {
  readonly name: string;
  readonly rename: ReadonlyMap<string, string | null>;
}

/** Gives `definitions` all that a mapping's files define, and works out its rows and those of its catalogue. */
export function outlineOf(files: MappingFiles, definitions: Definitions): { rows: Outline[]; catalogue?: Outline[] } {
  const { rename = {}, catalogue } = files.header.data;
  for (const part of files.parts) definitions.add(part, part.owner);
  const edits = new Edits();
  const plain = files.parts.flatMap(({ data, place }) => edits.takeFrom(placeEach(data.rows, place.at('rows'))));
  const outliner = new Outliner(definitions, { name: files.variant, rename: new Map(Object.entries(rename)) }, edits);
  const outline = {
    rows: outliner.rows(plain),
    catalogue: catalogue && outliner.rows(placeEach(catalogue, files.placeOf('catalogue'))),
  };
  edits.refuseUnknown();
  return outline;
}

export function placeEach(rows: readonly RowSpec[] | undefined, place: Place): PlacedRow[] {
  return (rows ?? []).map((row, index) => ({ data: row, place: place.at(index) }));
}

/** Works out which rows a variant has, and in what order. It knows nothing of the model. */
class Outliner {
  readonly #templates = new Map<string, Group>();

  constructor(
    private readonly definitions: Definitions,
    private readonly variant: Variant,
    private readonly edits: Edits,
  ) {}

  /** Rows take on a few keys of the row around them, unless they have their own. */
  rows(rows: readonly PlacedRow[], { syntax, owner, remedy }: RowSpec = {}): Outline[] {
    return rows
      .flatMap((row) => this.edits.applyTo(row))
      .flatMap(({ data, place }) => this.#row({ syntax, owner, remedy, ...data }, place));
  }

  #row({ otherwise, ...spec }: RowSpec, place: Place): Outline[] {
    spec.to &&= this.definitions.destination(spec.to, place.at('to'));
    if (otherwise !== undefined) {
      if (spec.to === undefined) throw place.at('otherwise').error('A row with "otherwise" needs a "to".');
      const fallback = { to: spec.to.replace(/(\[\])?(\/.*)?$/, ''), use: otherwise };
      const rows = this.#applies(spec) ? [spec, fallback].flatMap((row) => this.#row(row, place)) : [];
      return [{ spec: { choose: [] }, place, inside: [{ rows, isChoice: true }] }];
    }
    if (!this.#applies(spec)) {
      this.edits.passOver(spec);
      return [];
    }
    const to = this.variant.rename.get(spec.to ?? '') ?? spec.to;
    return [{ spec, place, to: to === '.' ? undefined : to, inside: spec.drop ? [] : this.#inside(spec, place) }];
  }

  #applies({ since, until, only, to = '' }: RowSpec): boolean {
    const { version } = this.definitions;
    return (
      (since === undefined || compareVersions(version, since) >= 0) &&
      (until === undefined || compareVersions(version, until) <= 0) &&
      (only === undefined || toList(only).includes(this.variant.name)) &&
      this.variant.rename.get(to) !== null
    );
  }

  #inside(spec: RowSpec, place: Place): Group[] {
    const blanks = spec.with && new Blanks(spec.with, place.at('with'));
    const groups = toList(spec.use).map((name) => this.#template(name, blanks, place.at('use')));
    blanks?.refuseUnused();
    for (const key of ['choose', 'rows'] as const) {
      const rows = spec[key] && this.rows(placeEach(spec[key], place.at(key)), spec);
      if (rows) groups.push({ rows, isChoice: key === 'choose' });
    }
    return groups;
  }

  /** A template without blanks is the same group wherever it is used, so that it need be compiled only once. */
  #template(name: string, blanks: Blanks | undefined, usedAt: Place): Group {
    const { templates } = this.definitions;
    const open = (): Group =>
      templates.expand(name, usedAt, (rows, place) => ({
        rows: this.rows(placeEach(blanks?.fill(rows) ?? rows, place)),
      }));
    if (blanks) return open();

    const key = templates.keyOf(name, usedAt);
    const group = this.#templates.get(key) ?? open();
    this.#templates.set(key, group);
    return group;
  }
}
