import { excerpt } from '../../model/finding.js';
import { ancestorsOf, attributeOf, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import type { Spiral } from '../concepts.js';
import type { ConceptPaths } from './dialects.js';
import type { Match, RecordView } from './record-view.js';

/** Something that a path found. */
export interface Sighting {
  /** The start of its text. */
  readonly value: string;
  readonly line?: number;
}

/** What the paths of one concept find in one record. */
export interface ConceptSurvey {
  readonly concept: string;
  readonly spiral: Spiral;
  /** How many values the published paths find, or null if none was published. */
  readonly published: number | null;
  /** The same after our corrections. It equals `published` for a concept that has none. */
  readonly corrected: number | null;
  /** The first value that the corrected paths find. */
  readonly first?: Sighting;
  /** Present if the published and the corrected paths find different things. Each list has its first few. */
  readonly difference?: {
    readonly reason: string;
    readonly missed: readonly Sighting[];
    readonly mistaken: readonly Sighting[];
  };
  /** Published paths that could not be evaluated. */
  readonly failed?: readonly string[];
}

/** What the ESIP paths find in one record, without any help from isowalk's reader. */
export interface Survey {
  readonly dialect: string;
  readonly title: string;
  readonly concepts: readonly ConceptSurvey[];
}

const MOST_SIGHTINGS = 5;
/** Attributes by which an element without text still says something. */
const POINTERS = ['href', 'uuidref', 'resource', 'rightsURI'];

type Hide = (text: string) => string;

/** `hide` takes what is withheld out of a text before it is quoted. */
export function survey(view: RecordView, hide: Hide = (text) => text): Survey {
  const { name, title, concepts } = view.dialect;
  return { dialect: name, title, concepts: concepts.map((paths) => surveyConcept(view, paths, hide)) };
}

function surveyConcept(
  view: RecordView,
  { concept, spiral, published, correction }: ConceptPaths,
  hide: Hide,
): ConceptSurvey {
  const few = (matches: readonly Match[]): Sighting[] =>
    matches.slice(0, MOST_SIGHTINGS).map((match) => sightingOf(match, hide));
  const failed: string[] = [];
  const asPublished = valuesAmong(
    published.flatMap((path) => {
      try {
        return view.select(path);
      } catch {
        failed.push(path);
        return [];
      }
    }),
  );
  const asCorrected = correction ? valuesAmong(correction.paths.flatMap((path) => view.select(path))) : asPublished;
  const missed = apartFrom(asCorrected, asPublished);
  const mistaken = apartFrom(asPublished, asCorrected);
  const isDifferent = published.length > 0 && missed.length + mistaken.length > 0;
  return {
    concept,
    spiral,
    published: published.length > 0 ? asPublished.length : null,
    corrected: published.length > 0 || correction ? asCorrected.length : null,
    ...(asCorrected[0] && { first: sightingOf(asCorrected[0], hide) }),
    ...(correction &&
      isDifferent && { difference: { reason: correction.reason, missed: few(missed), mistaken: few(mistaken) } }),
    ...(failed.length > 0 && { failed }),
  };
}

const nodeOf = ({ element, attribute }: Match): object => attribute ?? element;

function enclosing({ element, attribute }: Match): XmlElement[] {
  return attribute ? [element, ...ancestorsOf(element)] : ancestorsOf(element);
}

/** Each match that says something, once: a path that ends in `//*` selects an element and all that is inside it. */
function valuesAmong(matches: readonly Match[]): Match[] {
  const selected = new Set(matches.map(nodeOf));
  return [...new Set(matches)].filter(
    (match) => !enclosing(match).some((outer) => selected.has(outer)) && piecesOf(match).some(Boolean),
  );
}

/** Paths that stop at different depths of one element have found the same thing. */
function apartFrom(matches: readonly Match[], others: readonly Match[]): Match[] {
  const selected = new Set(others.map(nodeOf));
  const around = new Set<object>(others.flatMap(enclosing));
  return matches.filter(
    (match) => !around.has(nodeOf(match)) && ![nodeOf(match), ...enclosing(match)].some((node) => selected.has(node)),
  );
}

function piecesOf({ element, attribute }: Match): string[] {
  if (attribute) return [attribute.value.trim()];
  const pieces: string[] = [];
  visitElements(element, (inner) => {
    const valueOf = (name: string): string => attributeOf(inner, name)?.value ?? '';
    const piece = [valueOf('codeListValue'), inner.text, ...POINTERS.map(valueOf)].find((text) => text.trim());
    if (piece) pieces.push(piece.trim());
  });
  return pieces;
}

function sightingOf(match: Match, hide: Hide): Sighting {
  const { line } = match.element;
  return { value: excerpt(piecesOf(match).map(hide).join(' ')), ...(line > 0 && { line }) };
}
