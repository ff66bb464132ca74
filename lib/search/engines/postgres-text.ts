// Terms hold only letters, marks and digits, so they need no escaping here.
import {
  FIELD_NAMES,
  listTerms,
  type FieldName,
  type RecordFields,
} from "../indexing/records";
import type { TermQuery } from "./types";

const LABELS: Record<FieldName, string> = {
  names: "1A",
  heading: "2B",
  title: "2B",
  context: "3C",
  text: "3C",
  code: "4D",
};

/** A tsvector literal. Its positions only carry the labels of the fields. */
export function toVector(fields: RecordFields): string {
  return FIELD_NAMES.flatMap((name) =>
    [...new Set(listTerms(fields[name]))].map(
      (term) => `'${term}':${LABELS[name]}`,
    ),
  ).join(" ");
}

/** A tsquery literal; empty if there are no terms. */
export function toTextQuery({ terms, prefix, field }: TermQuery): string {
  const label = field ? LABELS[field].slice(1) : "";

  return [
    ...terms.map((term) => `'${term}'${label && `:${label}`}`),
    ...(prefix ? [`'${prefix}':*${label}`] : []),
  ].join(" & ");
}
