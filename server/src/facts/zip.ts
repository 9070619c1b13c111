import type * as Fflate from "fflate";

/** The library fills its tables as it loads, which an import would do at every start. */
export function loadZipReader(): typeof Fflate {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- as above
  return require("fflate") as typeof Fflate;
}
