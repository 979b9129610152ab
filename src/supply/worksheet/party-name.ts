export interface PartyName {
  readonly person?: string;
  readonly organisation?: string;
}

const QUOTED = /^["“](.+)["”]$/;
const WITH_BRACKETS = /^([^()]+?)\s*\((.*)\)$/;
/** Up to three words on each side of one comma. */
const FAMILY_AND_GIVEN = /^[^\s,]+( [^\s,]+){0,2}, ?[^\s,]+( [^\s,]+){0,2}$/;
const JOINING_WORD = /(^| )(and|of|for|the|&) /i;

/** Tells a person from an organisation by the way that a name is typed. Gives nothing for one that could be either. */
export function readPartyName(text: string): PartyName | undefined {
  const quoted = QUOTED.exec(text)?.[1];
  if (quoted !== undefined) return { organisation: quoted };

  const [, name = text, bracketed] = WITH_BRACKETS.exec(text) ?? [];
  const isJoined = JOINING_WORD.test(name);
  if (FAMILY_AND_GIVEN.test(name) && !isJoined)
    return bracketed === undefined ? undefined : { person: name, organisation: bracketed || undefined };
  return bracketed === undefined || isJoined || abbreviates(bracketed, name) ? { organisation: text } : undefined;
}

/** Whether the letters of a short form are among the initials of a name, in their order. */
function abbreviates(short: string, name: string): boolean {
  const letters = short.match(/\p{L}/gu) ?? [];
  return letters.length > 1 && new RegExp(letters.join('.*'), 'iu').test(name.replace(/(\p{L})\p{L}*/gu, '$1'));
}
