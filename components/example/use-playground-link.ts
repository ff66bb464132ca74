import { useEffect } from "react";

import type { Example } from "@/sandbox/example";

import { type ExampleFrame, findPart } from "./example-frame";
import { useListener } from "./use-listener";

type CreateLink = (example: Example) => string;

/** Keeps the code in the link's address, so that "open in new tab" works. */
export function usePlaygroundLink(
  frame: ExampleFrame,
  example: Example,
  createLink: CreateLink | undefined,
): void {
  const link = findPart(frame, "playground");

  useEffect(() => {
    if (createLink) {
      link.setAttribute("href", createLink(example));
    }
  }, [link, example, createLink]);

  useListener(link, "click", (event) => {
    if (createLink) {
      return;
    }

    event.preventDefault();
    import("./share-link").then(
      ({ createShareLink }) => location.assign(createShareLink(example)),
      () => location.assign("/play"),
    );
  });
}
