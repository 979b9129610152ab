/** Data for a page's script to read. Without a `<`, nothing in it can end its element. */
export function dataElement(kind: string, data: object): string {
  return `<script type="application/json" class="${kind}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>\n`;
}
