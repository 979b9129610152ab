/** The data of one kind that `dataElement` put in the file. */
export function embedded<Data>(kind: string): Data[] {
  return Array.from(document.querySelectorAll(`script.${kind}`), ({ textContent }) => JSON.parse(textContent) as Data);
}
