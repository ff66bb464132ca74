import heldOut from "../queries/held-out.json";
import tuning from "../queries/tuning.json";

const ALL = [...tuning, ...heldOut];

export const QUESTIONS = ALL.filter(({ kind }) => kind === "question").map(
  ({ query }) => query,
);

export const KEYWORDS = ALL.filter(({ kind }) => kind !== "question").map(
  ({ query }) => query,
);

/** The keywords as they are typed, at every third letter. */
export const KEYSTROKES = KEYWORDS.flatMap((query) =>
  [...query].flatMap((_, end) =>
    end % 3 === 0 ? query.slice(0, end + 1) : [],
  ),
);
