// Turns a Markdown page into the shell script that follows it. Each line keeps its number, so a failure names its place.

const FENCED = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;
const blank = (text) => text.replace(/.+/g, '');

/**
 * `sh` blocks run in order, in one shell. A block marked `file=NAME` is written to that file. A command that ends with
 * `# exits with N` must do so, and any other must succeed. A block in an HTML comment counts too: it does what the
 * reader is told to do by hand.
 */
export function scriptOf(page) {
  let [script, position] = ['', 0];
  for (const { 0: block, 1: indent, 3: info, 4: body, index } of page.matchAll(FENCED)) {
    const lines = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    script += blank(page.slice(position, index)) + (commandsFor(info, lines) ?? blank(block));
    position = index + block.length;
  }
  return script;
}

function commandsFor(info, lines) {
  const [, file] = /\bfile=(\S+)/.exec(info) ?? [];
  if (file) return `mkdir -p "$(dirname '${file}')"; cat >'${file}' <<'END_OF_BLOCK'\n${lines}END_OF_BLOCK`;
  if (info.trim() !== 'sh') return undefined;
  return `\n${lines.replace(/\s# exits with (\d+)$/gm, ' && status=0 || status=$?; test $status = $1')}`;
}

/** A walk-through is a section whose commands use the samples. The rest of a README installs or merely shows. */
export function walkThroughsOf(readme) {
  const sections = readme.split(/^(?=#{2,} )/m);
  const withoutNpm = (section) => section.replace(FENCED, (block) => (/^ *npm /m.test(block) ? blank(block) : block));
  return sections
    .map(withoutNpm)
    .map((section) => (scriptOf(section).includes('samples/') ? section : blank(section)))
    .join('');
}
