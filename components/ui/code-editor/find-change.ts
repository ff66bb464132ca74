interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/**
 * The one replacement that turns `before` into `after` and leaves their common
 * start and end alone, so that a cursor there stays where it is.
 */
export function findChange(before: string, after: string): TextChange | null {
  if (before === after) {
    return null;
  }

  const shortest = Math.min(before.length, after.length);

  let start = 0;
  while (start < shortest && before[start] === after[start]) {
    start++;
  }

  let end = 0;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) {
    end++;
  }

  return {
    from: start,
    to: before.length - end,
    insert: after.slice(start, after.length - end),
  };
}
