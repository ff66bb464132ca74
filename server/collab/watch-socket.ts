import type { Hocuspocus } from "@hocuspocus/server";
import type { WebSocket } from "ws";
import { DRAFT_BYTES } from "@/lib/drafts/types";
import type { Guest } from "./admit";

const ROLL_CALL_MS = 15_000;

/**
 * Ends a socket that is not in its room, which Hocuspocus never does: not when
 * the pings go unanswered, nor when the document fails to load. Meanwhile it
 * would keep all the socket's messages, without limit. A browser reconnects.
 */
export function watchSocket(
  socket: WebSocket,
  { draftId }: Guest,
  rooms: Hocuspocus,
): void {
  // A message starts with the length of the document's name, and the name.
  const prefix = Buffer.from([draftId.length, ...Buffer.from(draftId)]);
  let backlog = 0;

  const isInRoom = (): boolean =>
    rooms.documents.get(draftId)?.connections.has(socket) ?? false;

  const rollCall = setInterval(
    () => isInRoom() || socket.terminate(),
    ROLL_CALL_MS,
  );

  socket.on("close", () => clearInterval(rollCall));

  socket.on("message", (data: Buffer) => {
    if (!isInRoom()) {
      backlog += data.length;
    }

    if (
      backlog > DRAFT_BYTES ||
      !prefix.equals(data.subarray(0, prefix.length))
    ) {
      socket.terminate();
    }
  });
}
