import { type ReactElement, type SyntheticEvent, useState } from "react";

import { ExampleButton, IconButton } from "../example-button";
import { checkFileName } from "./check-file-name";

interface FileNameFormProps {
  /** Empty for a new file. */
  current: string;
  taken: string[];
  onSubmit(path: string): void;
  onCancel(): void;
}

export function FileNameForm({
  current,
  taken,
  onSubmit,
  onCancel,
}: FileNameFormProps): ReactElement {
  const [name, setName] = useState(current);
  const [problem, setProblem] = useState<string | null>(null);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();

    const path = name.trim();
    const others = taken.filter((each) => each !== current);
    const found = checkFileName(path, others);

    if (found) {
      setProblem(found);
    } else {
      onSubmit(path);
    }
  }

  return (
    <form
      className="playground-name"
      onSubmit={submit}
      onKeyDown={({ key }) => {
        if (key === "Escape") {
          onCancel();
        }
      }}
    >
      <input
        className="playground-input"
        aria-label="File name"
        aria-invalid={problem !== null}
        aria-describedby={problem ? "gb-file-name-problem" : undefined}
        placeholder="lib/cart.js"
        autoFocus
        autoCapitalize="off"
        spellCheck={false}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />

      <ExampleButton
        type="submit"
        icon="passed"
        label={current ? "Save" : "Create"}
      />
      <IconButton icon="close" label="Cancel" onClick={onCancel} />

      {problem && (
        <p id="gb-file-name-problem" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}
