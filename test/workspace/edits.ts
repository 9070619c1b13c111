import fc from "fast-check";

const SCRAPS = [...'[]{}"$\\;# *\n', "\\\n", "\\ ", "x", "0", " -quiet", " -add", "\r\n"];
const index = fc.noBias(fc.nat(1_000_000));

/** One thing that a user does to a constraint file. Most leave it sound, as most keys do. */
export const edit = fc.record({
  kind: fc.constantFrom("type", "erase", "drop line", "copy line", "move line", "swap word", "comment", "undo", "undo"),
  file: index,
  from: index,
  to: index,
});

export function applyEdit(text, { kind, from, to }, original) {
  const lines = text.split("\n");
  const [line, otherLine] = [from % lines.length, to % lines.length];
  const at = from % (text.length + 1);
  switch (kind) {
    case "type":
      return text.slice(0, at) + SCRAPS[to % SCRAPS.length] + text.slice(at);
    case "erase":
      return text.slice(0, at) + text.slice(at + 1 + (to % 3));
    case "drop line":
      return lines.toSpliced(line, 1).join("\n");
    case "copy line":
      return lines.toSpliced(otherLine, 0, lines[line]).join("\n");
    case "move line":
      return lines.toSpliced(line, 1).toSpliced(otherLine, 0, lines[line]).join("\n");
    case "comment":
      return lines.toSpliced(line, 0, `# ${"x".repeat(to % 9)}`).join("\n");
    case "swap word": {
      const words = [...text.matchAll(/[\w.]+/g)];
      const [word, other] = [words[from % words.length], words[to % words.length]];
      return word ? text.slice(0, word.index) + other[0] + text.slice(word.index + word[0].length) : text;
    }
    default:
      return original;
  }
}
