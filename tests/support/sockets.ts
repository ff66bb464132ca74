import WebSocket from "ws";

/** Opens the co-editing socket of the wiki at `url`. */
export function openSocket(url: string, draftId: string, options) {
  return new WebSocket(toSocketUrl(url, draftId), options).on(
    "error",
    () => {},
  );
}

export function toSocketUrl(url: string, draftId: string) {
  return `${url.replace(/^http/, "ws")}/collab?draft=${draftId}`;
}

/** The status with which the wiki answers an upgrade. */
export function knock(url: string, draftId: string, options) {
  const socket = openSocket(url, draftId, options);

  return new Promise((resolve, reject) => {
    socket.on("error", reject);
    socket.on("open", () => {
      resolve(101);
      socket.terminate();
    });
    socket.on("unexpected-response", (request, response) => {
      resolve(response.statusCode);
      request.destroy();
    });
  });
}
