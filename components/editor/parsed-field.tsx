import { useState, type ComponentProps, type ReactNode } from "react";
import { Field } from "@/components/ui/field";

/**
 * Reading a value back tidies it, which would eat the space or comma just
 * typed. So the typed text shows for as long as it says the same as the value.
 */
export function ParsedField({
  value,
  onText,
  ...props
}: ComponentProps<typeof Field> & {
  value: string;
  onText(text: string): void;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const isSame = typed !== null && essenceOf(typed) === essenceOf(value);

  return (
    <Field
      {...props}
      autoComplete="off"
      value={isSame ? typed : value}
      onBlur={() => setTyped(null)}
      onChange={({ target }) => {
        setTyped(target.value);
        onText(target.value);
      }}
    />
  );
}

function essenceOf(text: string): string {
  return splitTags(text.replace(/\s+/g, " ")).join();
}

export function splitTags(text: string): string[] {
  const tags = text.split(",").map((tag) => tag.trim().toLowerCase());

  return [...new Set(tags)].filter(Boolean);
}
