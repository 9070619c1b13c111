import { getOrAdd, groupBy } from "../../text/collections";
import { classOf, type Members } from "./members";

/** The key under which a route is filed for an end or a point that it lacks. */
const ANYWHERE = "";

/** Where paths start or end. `undefined` stands for anywhere. */
export interface End {
  /** Equal for ends that are written alike, and so are the same whatever they hold. */
  readonly spelling: string;
  /** A whole predefined group. */
  readonly className?: string;
  members(): Members;
}

export interface Route {
  readonly from: End | undefined;
  readonly to: End | undefined;
  readonly through: readonly string[];
}

/** Places among the routes, in rising order. */
type Places = readonly number[];

/** For a route, lists that hold every route that may include it. Comparing all pairs would be slow in a long file. */
export function indexRivals(routes: readonly Route[]): (route: Route) => Places[] {
  const byPoint = groupBy(routes.keys(), (place) => routes[place]?.through[0] ?? ANYWHERE);
  const indexes = [
    ...(["from", "to"] as const).map((side) => ({
      filed: fileByEnd(routes.map((route) => route[side])),
      keysOf: (route: Route) => leadsTo(route[side]),
    })),
    {
      filed: new Map(Array.from(byPoint, ([point, places]) => [point, [places]])),
      keysOf: ({ through }: Route) => [ANYWHERE, ...through],
    },
  ];
  return (route) => {
    // Either end or the points narrow the search, so take what narrows it most.
    const choices = indexes.map(({ filed, keysOf }) => keysOf(route).flatMap((key) => filed.get(key) ?? []));
    return choices.reduce((fewest, lists) => (sizeOf(lists) < sizeOf(fewest) ? lists : fewest));
  };
}

function sizeOf(lists: readonly Places[]): number {
  return lists.reduce((sum, list) => sum + list.length, 0);
}

/** The places of the ends, under everything by which one can include another. Ends with the same members share a list. */
function fileByEnd(ends: readonly (End | undefined)[]): Map<string, Places[]> {
  const filed = new Map<string, Places[]>();
  const file = (key: string, places: Places): void => void getOrAdd(filed, key, () => []).push(places);
  for (const [key, places] of groupBy(ends.keys(), (place) => spellingKey(ends[place]))) {
    file(key, places);
    const className = ends[places[0] ?? 0]?.className;
    if (className !== undefined) file(`class ${className}`, places);
  }
  const sought = new Set(ends.flatMap(leadsTo));
  const listed = (end: End | undefined): Members | undefined =>
    end?.className === undefined ? end?.members() : undefined;
  for (const [members, places] of groupBy(ends.keys(), (place) => listed(ends[place]))) {
    for (const key of members?.objects.keys() ?? []) if (sought.has(key)) file(key, places);
  }
  return filed;
}

function spellingKey(end: End | undefined): string {
  return end ? `spelt ${end.spelling}` : ANYWHERE;
}

/** An end that includes this one is filed under one of these keys. */
function leadsTo(end: End | undefined): string[] {
  if (!end) return [ANYWHERE];
  const [first] = end.members().objects;
  return [ANYWHERE, spellingKey(end), ...(first ? [first[0], `class ${classOf(first[1])}`] : [])];
}
