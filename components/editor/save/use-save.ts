import { useRef, useState } from "react";
import { isProblem, messageOf } from "@/lib/platform/errors";
import { addressOf } from "../address";
import { findArticle, type Editing } from "../editing";
import { loadBase } from "../load-base";
import { findConcerns, type Concern } from "./find-concerns";
import { submitDraft, takeSnapshot, type Snapshot } from "./submit-draft";

/** The details of a 409 `edit_conflict`. */
export interface Conflict {
  baseSource: string;
  currentSource: string;
  currentRevision: number;
}

export type SaveStage =
  | { name: "idle" | "saving" | "stayed" }
  | { name: "checking"; skip(): void }
  | { name: "concerns"; concerns: Concern[]; snapshot: Snapshot }
  | { name: "conflict"; conflict: Conflict; snapshot: Snapshot }
  | { name: "failed"; message: string; line?: number };

export interface Saving {
  stage: SaveStage;
  save(): void;
  saveAnyway(snapshot: Snapshot): void;
  resolve(snapshot: Snapshot, source: string, revision: number): void;
  cancel(): void;
}

/** The way from the Save button to the saved page. No stage changes the draft but `resolve`. */
export function useSave(editing: Editing): Saving {
  const { setup, draft } = editing;
  const isNew = !editing.article && !setup.reviewId;
  const [stage, setStage] = useState<SaveStage>({ name: "idle" });
  const isBusy = useRef(false);

  async function attempt(step: () => Promise<SaveStage>): Promise<void> {
    if (isBusy.current) {
      return;
    }

    isBusy.current = true;
    setStage({ name: "saving" });

    const next = await step().catch(toFailure);

    // "Saving" lasts until the next page has loaded.
    isBusy.current = next.name === "saving";
    setStage(next);
  }

  async function check(): Promise<SaveStage> {
    if (isNew && /(^|\/)$/.test(addressOf(draft.getState()))) {
      throw new Error("Give the article a title, or an address.");
    }

    // This also finds out who is signed in, and gives the server a draft to finish.
    draft.touch();
    await draft.sync();

    const snapshot = takeSnapshot(draft);
    const { state } = snapshot;
    const article = findArticle(setup, state);
    const skipping = new AbortController();

    if (state.failure?.status === 401) {
      throw new Error("Sign in again, then save.");
    }

    const base = await loadBase(setup, article?.id, state.baseRevision);

    setStage({ name: "checking", skip: () => skipping.abort() });

    const concerns = await findConcerns(base, state.source, skipping.signal);

    return concerns.length > 0
      ? { name: "concerns", concerns, snapshot }
      : submit(snapshot);
  }

  async function submit(snapshot: Snapshot): Promise<SaveStage> {
    setStage({ name: "saving" });

    try {
      return await leave(await submitDraft(setup, snapshot), snapshot);
    } catch (error) {
      if (isProblem(error) && error.code === "edit_conflict") {
        const conflict = error.details as unknown as Conflict;

        return { name: "conflict", conflict, snapshot };
      }

      // If the sign-in has ended, this brings up the offer to renew it.
      void draft.sync();
      throw error;
    }
  }

  async function leave(path: string, { typed }: Snapshot): Promise<SaveStage> {
    await draft.sync();

    if (draft.typed !== typed) {
      return { name: "stayed" };
    }

    const { stored, hasUnsent } = draft.getState();

    // A stored draft that lags behind needs the browser's copy to catch up.
    await (stored && hasUnsent ? draft.stop() : draft.close());

    location.assign(path);

    return { name: "saving" };
  }

  return {
    stage,
    save: () => void attempt(check),
    saveAnyway: (snapshot) => void attempt(() => submit(snapshot)),
    resolve(snapshot, source, revision) {
      draft.rebase(snapshot.document, source, revision);
      void attempt(check);
    },
    cancel: () => setStage({ name: "idle" }),
  };
}

function toFailure(error: unknown): SaveStage {
  const line = isProblem(error) ? error.details.line : undefined;

  return {
    name: "failed",
    message: messageOf(error),
    line: typeof line === "number" ? line : undefined,
  };
}
