import { EventEmitter } from "node:events";
import { jest } from "@jest/globals";
import { watchSocket } from "@/server/collab/watch-socket";

afterEach(() => jest.useRealTimers());

test("a socket is kept while it is in its room, and ended once it is not", () => {
  jest.useFakeTimers();

  const socket = Object.assign(new EventEmitter(), { terminate: jest.fn() });
  const connections = new Set([socket]);
  const documents = new Map([["draft", { connections }]]);

  watchSocket(socket, { draftId: "draft" }, { documents });
  jest.advanceTimersByTime(60_000);
  expect(socket.terminate).not.toHaveBeenCalled();

  // All that Hocuspocus does about a socket that has stopped answering pings.
  connections.delete(socket);
  jest.advanceTimersByTime(15_000);
  expect(socket.terminate).toHaveBeenCalled();

  socket.emit("close");
  expect(jest.getTimerCount()).toBe(0);
});
