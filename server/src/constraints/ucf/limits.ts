/** Far above real files. Past one, a finding says what was left unchecked. */
export const UCF_LIMITS = {
  /** Instances that one name is looked for in. */
  scopesForName: 50_000,
  /** Groups defined in terms of groups. */
  groupNesting: 200,
  /** Elements of one group, and instances that it is gathered from. */
  membersInGroup: 200_000,
  /** Elements of all groups together. */
  membersInAll: 2_000_000,
  /** Pairs of timing requirements that are compared to see which wins. */
  comparisons: 2_000_000,
} as const;

/** Past this many names that match nothing, findings come without suggestions, so that a wrong top stays quick to check. */
export const MOST_DIAGNOSED = 500;
