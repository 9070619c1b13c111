import { decode } from "../text/decode";
import { extensionOf, fileKindOf } from "../text/file-kind";
import type { FileSystem } from "../text/file-system";
import { isInside } from "../project/paths";

const OTHER_DESIGN_FILE =
  /\.(xpr|xise|prj|xst|f|veo|vho|mk)$|\/((gnu)?makefile|fpga-constraints\.json|vhdl_ls\.toml|xsim\.ini)$/i;
const SAMPLE_BYTES = 65_536;

/** These extensions serve many ends, so the content must show that the file is about a design. */
const SIGNS: readonly (readonly [readonly string[], RegExp])[] = [
  [["h", "inc", "def", "vi", "svi", "vinc"], /`(define|ifn?def|include)\b|^[ \t]*(localparam|parameter)\b/m],
  [["txt", "csv", "rpt"], /\bpin[ _](name|function)\b/i],
  [["json"], /"creator":\s*"Yosys|"netnames"/],
  [["xml"], /<(spirit|ipxact):/],
  [["core"], /^CAPI\s*=/],
];

/**
 * A disk on which a workspace cannot have us read, and so quote, a file that has nothing to do with it. Outside the
 * trusted folders, and in their hidden parts such as `.git`, only design files are read. A link counts as its target.
 */
export function withoutUnrelatedFiles(disk: FileSystem, trustedFolders: () => readonly string[]): FileSystem {
  const isInTheOpen = (real: string): boolean =>
    trustedFolders().some((trusted) => {
      const folder = disk.realPath(trusted);
      return isInside(real, folder) && !/(^|\/)\./.test(real.slice(folder.length));
    });
  return {
    ...disk,
    readBytes(path) {
      const real = disk.realPath(path);
      if (fileKindOf(real) || OTHER_DESIGN_FILE.test(real) || isInTheOpen(real)) return disk.readBytes(path);
      const sign = SIGNS.find(([extensions]) => extensions.includes(extensionOf(real)))?.[1];
      const bytes = sign && disk.readBytes(path);
      return bytes && sign.test(decode(bytes.subarray(0, SAMPLE_BYTES)).text) ? bytes : undefined;
    },
  };
}
