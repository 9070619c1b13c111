/** A `binary` file has no text, so that no parser makes findings of its bytes. XML may declare yet another code page. */
export type Encoding =
  "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" | "gb18030" | "shift_jis" | "binary" | (string & {});

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const SAMPLE_BYTES = 4096;
const LESS_THAN = 0x3c;
const DECLARATION_BYTES = 200;
const XML_DECLARATION = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;
/** Random bytes hold about ten control characters in a hundred, and text next to none. */
const MOST_CONTROL_SHARE = 0.02;
/** Xilinx's encrypted sources and netlists, which their readers know by how they start. */
const VENDOR_CONTAINER = /^X(?:lx|ILINX)/;

/** The byte pairs of each code page's everyday characters. Accented Latin letters seldom form two in a row. */
const COMMON_PAIRS: readonly (readonly [Encoding, string])[] = [
  ["gb18030", "[\\xa1-\\xa9\\xb0-\\xf7][\\xa1-\\xfe]"],
  ["shift_jis", "[\\x81-\\x84\\x88-\\x9f][\\x40-\\x7e\\x80-\\xfc]"],
];

export function decode(bytes: Uint8Array): DecodedText {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const hasZero = bytes.subarray(0, SAMPLE_BYTES).includes(0);
  const certain = marked ?? (hasZero ? (unmarkedUtf16(bytes) ?? binary(bytes)) : undefined);
  if (certain) return { text: decodeAs(bytes, certain), encoding: certain, hasByteOrderMark: !!marked };
  const declared = declaredEncoding(bytes);
  if (declared) return { text: decodeAs(bytes, declared), encoding: declared, hasByteOrderMark: false };
  const text = decodeStrictly(bytes, "utf-8");
  return text === undefined ? decodeLegacy(bytes) : { text, encoding: "utf-8", hasByteOrderMark: false };
}

/** Drops a byte-order mark, and puts U+FFFD for what is malformed. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === "binary") return "";
  // Streaming avoids a fast path in some Node versions that reads this code page as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" });
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** What XML says that it is in, if the bytes can be that. A declaration that reads as ASCII is not in UTF-16. */
function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] !== LESS_THAN) return undefined;
  const label = XML_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES)))?.[1];
  if (label === undefined || /^(?:utf|ucs|unicode|(?:us-)?ascii)/i.test(label)) return undefined;
  return decodeStrictly(bytes, label) === undefined ? undefined : new TextDecoder(label).encoding;
}

/** Our formats are mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const isFirstZero = bytes[2 * pair] === 0;
    const isSecondZero = bytes[2 * pair + 1] === 0;
    if (isSecondZero && !isFirstZero) little++;
    if (isFirstZero && !isSecondZero) big++;
  }
  if (little > pairs / 2) return "utf-16le";
  return big > pairs / 2 ? "utf-16be" : undefined;
}

/** Zeros at the end do not count: some editors and crashes leave them after good text. */
function binary(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const sample = head.subarray(0, head.findLastIndex((byte) => byte !== 0) + 1);
  if (VENDOR_CONTAINER.test(String.fromCharCode(...sample))) return undefined;
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  return controls >= sample.length * MOST_CONTROL_SHARE && (controls > 1 || sample.length === 0) ? "binary" : undefined;
}

/** A multibyte code page must explain most of the bytes beyond ASCII, and decode the whole file. */
function decodeLegacy(bytes: Uint8Array): DecodedText {
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = String.fromCharCode(...bytes.subarray(from, from + SAMPLE_BYTES));
  const highBytesIn = (text: string): number => text.replace(/[^\x80-\xff]+/g, "").length;
  for (const [encoding, pair] of COMMON_PAIRS) {
    const runs = sample.match(new RegExp(`(?:${pair}){2,}|(?<![A-Za-z])${pair}$`, "gm")) ?? [];
    const text = 2 * highBytesIn(runs.join("")) > highBytesIn(sample) ? decodeStrictly(bytes, encoding) : undefined;
    if (text !== undefined) return { text, encoding, hasByteOrderMark: false };
  }
  return { text: decodeAs(bytes, "windows-1252"), encoding: "windows-1252", hasByteOrderMark: false };
}
