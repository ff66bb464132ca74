import { Hocuspocus, type Connection, type Document } from "@hocuspocus/server";
import type { WebSocket } from "ws";
import * as Y from "yjs";
import { colourOf } from "@/lib/drafts/colours";
import { loadDraftState } from "@/lib/drafts/find-drafts";
import { DRAFT_BYTES } from "@/lib/drafts/types";
import type { Guest } from "./admit";
import type { UpdateQueue } from "./update-queue";

/** The codes with which the server ends a socket. */
export const CLOSE = { accessEnded: 4403, tooLarge: 4413 } as const;

/** A cursor takes a few hundred. */
const CURSOR_LENGTH = 2_000;
const CURSORS_PER_SOCKET = 4;

/** For each open document: the stored version that it contains, and at most how large it is. */
const rooms = new WeakMap<Document, { version: number; bytes: number }>();

/** Keeps one document in memory for each draft that has a socket in this process. */
export function createRooms(queue: UpdateQueue): Hocuspocus {
  return new Hocuspocus({
    async onAuthenticate({ documentName, context }) {
      if (documentName !== (context as Guest).draftId) {
        // Hocuspocus prints any error that has a message.
        throw new Error();
      }
    },

    async onLoadDocument({ document }) {
      try {
        await catchUp(document);
      } catch (error) {
        // Hocuspocus drops a document that did not load, but not its timer.
        document.destroy();
        throw error;
      }

      nameCursors(document);
    },

    async beforeHandleMessage({ document, connection, update }) {
      if (!hasRoomFor(document, update.length)) {
        evict(connection, CLOSE.tooLarge, "draft_too_large");
      }
    },

    async onChange({ documentName, update, context }) {
      const { member } = context as Partial<Guest>;

      // Without a member, the update came from the database.
      if (member) {
        queue.add(documentName, { update, typistId: member.id });
      }
    },
  });
}

/** Adds what other processes and the REST API have stored. */
export async function catchUp(
  document: Document,
  storedVersion?: number,
): Promise<void> {
  if (storedVersion && storedVersion === rooms.get(document)?.version) {
    return;
  }

  const { state, version } = await loadDraftState(document.name);

  Y.applyUpdate(document, state);
  rooms.set(document, { version, bytes: measure(document) });
}

/** Nothing more is taken from the socket, or sent to it. */
export function evict(
  connection: Connection,
  code: number,
  reason: string,
): void {
  connection.readOnly = true;
  connection.webSocket.close(code, reason);
  connection.close({ code, reason });
}

function measure(document: Document): number {
  return Y.encodeStateAsUpdate(document).length;
}

/** Counts every message as growth, and measures only when that says "full". */
function hasRoomFor(document: Document, bytes: number): boolean {
  const room = rooms.get(document);

  if (!room) {
    return false;
  }

  if (room.bytes + bytes > DRAFT_BYTES) {
    room.bytes = measure(document);
  }

  room.bytes += bytes;

  return room.bytes <= DRAFT_BYTES;
}

/** Whatever a browser says of itself, others see only its cursor and its account's name. */
function nameCursors(document: Document): void {
  const { states } = document.awareness;

  // "change" comes before "update", on which Hocuspocus broadcasts the states.
  document.awareness.on(
    "change",
    (change: Record<"added" | "updated", number[]>, socket: WebSocket) => {
      const sender = document.connections.get(socket);
      const clientIds = [...change.added, ...change.updated];
      const count = (sender?.clients.size ?? 0) + change.added.length;

      for (const clientId of clientIds) {
        const cursor = states.get(clientId)?.cursor ?? null;

        if (sender && count <= CURSORS_PER_SOCKET) {
          states.set(clientId, {
            cursor:
              JSON.stringify(cursor).length > CURSOR_LENGTH ? null : cursor,
            user: describe(sender.connection.context as Guest),
          });
        } else {
          states.delete(clientId);
        }
      }
    },
  );
}

function describe({ member: { id, name } }: Guest): Record<string, string> {
  const color = colourOf(id);

  return { id, name, color, colorLight: `${color}33` };
}
