import { jest } from "@jest/globals";
import * as Y from "yjs";
import { ServerLink } from "@/components/editor/draft/server-link";
import { sourceOf } from "@/lib/drafts/document";

const toBase64 = (bytes) => Buffer.from(bytes).toString("base64");

afterEach(() => jest.restoreAllMocks());

it("keeps a co-author's text, fetched without the socket, out of this person's undo", async () => {
  const [mine, theirs] = [new Y.Doc(), new Y.Doc()];
  const history = new Y.UndoManager(sourceOf(mine));

  sourceOf(theirs).insert(0, "Theirs.");

  const news = {
    update: toBase64(Y.encodeStateAsUpdate(theirs)),
    stateVector: toBase64(Y.encodeStateVector(theirs)),
  };

  jest
    .spyOn(globalThis, "fetch")
    .mockResolvedValue(Response.json({ draft: {}, news }));
  await new ServerLink("draft", mine, "user", {}).exchange(null);
  history.undo();

  expect(sourceOf(mine).toString()).toBe("Theirs.");
});
