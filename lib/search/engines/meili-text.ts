import { FIELD_NAMES, type RecordFields } from "../indexing/records";

// A Latin letter that no normalisation touches.
const ESCAPE = "ƣ";
const ESCAPED = new RegExp(`${ESCAPE}([0-9a-z]{4})`, "g");

/**
 * Spells other scripts in Latin letters, keeping prefixes. Meilisearch would
 * cut and fold them again in its own way, and no longer agree with Postgres.
 */
export function encodeTerms(terms: string): string {
  return terms.replace(
    /\P{ASCII}/gu,
    (letter) =>
      ESCAPE + (letter.codePointAt(0) ?? 0).toString(36).padStart(4, "0"),
  );
}

function decodeTerms(terms: string): string {
  return terms.replace(ESCAPED, (_, code: string) =>
    String.fromCodePoint(Number.parseInt(code, 36)),
  );
}

export function encodeFields(fields: RecordFields): RecordFields {
  return mapFields(fields, encodeTerms);
}

export function decodeFields(fields: RecordFields): RecordFields {
  return FIELD_NAMES.some((name) => fields[name].includes(ESCAPE))
    ? mapFields(fields, decodeTerms)
    : fields;
}

function mapFields(
  fields: RecordFields,
  change: (field: string) => string,
): RecordFields {
  return Object.fromEntries(
    FIELD_NAMES.map((name) => [name, change(fields[name])]),
  ) as RecordFields;
}
