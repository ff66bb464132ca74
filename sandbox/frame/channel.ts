import type { FrameMessage, HostMessage } from "../protocol";

type Command = Exclude<HostMessage, { type: "asset" }>;

const awaited = new Map<string, (code: string | null) => void>();
const assets = new Map<string, Promise<string>>();
let post: (message: FrameMessage) => void;

export function connect(
  port: MessagePort,
  obey: (command: Command) => void,
): void {
  post = port.postMessage.bind(port);

  port.onmessage = ({ data }: MessageEvent<HostMessage>) => {
    if (data.type === "asset") {
      awaited.get(data.name)?.(data.code);
    } else {
      obey(data);
    }
  };
}

export function send(message: FrameMessage): void {
  post(message);
}

/** The text of a built script. The page answers only until the example starts. */
export function requestAsset(name: string): Promise<string> {
  const asset = assets.get(name) ?? askPage(name);
  assets.set(name, asset);

  return asset;
}

async function askPage(name: string): Promise<string> {
  const code = await new Promise<string | null>((resolve) => {
    awaited.set(name, resolve);
    send({ type: "fetch", name });
  });

  if (code === null) {
    assets.delete(name);
    throw new Error(
      `Could not download ${name}. Check the connection and try again.`,
    );
  }

  return code;
}
