import { Check, Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "./button";
import { copyText } from "./copy-text";
import { Field } from "./field";

/** A link or secret that was just made. It takes the focus, selected. */
export function CopyField({
  label,
  hint,
  value,
}: {
  label: string;
  hint?: string;
  value: string;
}): ReactNode {
  const [isCopied, setCopied] = useState(false);

  return (
    <div className="flex items-start gap-2">
      <Field
        {...{ label, hint, value }}
        readOnly
        autoFocus
        onFocus={({ target }) => target.select()}
        className="flex-1"
      />
      <Button
        onClick={() => copyText(value).then(setCopied)}
        className="mt-6.5"
      >
        {isCopied ? <Check aria-hidden /> : <Copy aria-hidden />}
        {isCopied ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
