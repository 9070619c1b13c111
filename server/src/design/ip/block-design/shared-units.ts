import { join } from "pathe";
import type { ProviderContext } from "../../model/unit";
import { sharedFolders, synthesisFiles } from "../generated-files";
import { type FindUnit, generatedUnits } from "../generated-hdl";

/**
 * The units in a block design's `ipshared` folder, and after them the user's own.
 * The vendor's libraries use each other's packages, so they are read as one. Any other core keeps its names to itself.
 */
export function sharedUnits(context: ProviderContext, folders: readonly string[]): FindUnit {
  const { files, binder } = context;
  const groups = folders
    .flatMap(sharedFolders)
    .flatMap((shared) => (files.list(shared) ?? []).map(({ name }) => synthesisFiles(files, join(shared, name))));
  const isVendor = (paths: readonly string[]): boolean => paths.some((path) => /_rfs\.\w+$/.test(path));
  const rest: FindUnit = (request) => {
    for (const find of libraries) {
      const unit = find(request);
      if (unit) return unit;
    }
    return binder.find(request);
  };
  const libraries = [...groups.filter((paths) => !isVendor(paths)), groups.filter(isVendor).flat()].map((paths) =>
    generatedUnits(context, () => paths, { rest }),
  );
  return rest;
}
