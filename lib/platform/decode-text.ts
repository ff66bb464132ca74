import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Problem } from "./errors";

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  text: string;
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
}

/** Reads a text file in any of the encodings that editors save Markdown in. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detectEncoding(buffer);

  // Node 20's TextDecoder reads Windows-1252 as Latin-1, and loses its quotes.
  const text = iconv.decode(buffer, encoding).replace(/\r\n?/g, "\n");

  if (text.includes("\0")) {
    throw new Problem(
      422,
      "not_text",
      "The file holds NUL bytes, so it is not text in UTF-8, UTF-16 or Windows-1252.",
    );
  }

  return { text, encoding };
}

function detectEncoding(buffer: Buffer): DecodedText["encoding"] {
  const start = buffer.subarray(0, 3).toString("hex");

  if (start.startsWith("fffe") || isUnmarkedUtf16(buffer, 1)) {
    return "utf-16le";
  }

  if (start.startsWith("feff") || isUnmarkedUtf16(buffer, 0)) {
    return "utf-16be";
  }

  return start === "efbbbf" || isUtf8(buffer) ? "utf-8" : "windows-1252";
}

/** Markdown is rich in ASCII, which UTF-16 pads with a zero on one side. */
function isUnmarkedUtf16(buffer: Buffer, zeroSide: 0 | 1): boolean {
  const sample = buffer.subarray(0, 512);
  const countZeros = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;

  return (
    buffer.length % 2 === 0 &&
    countZeros(zeroSide) > sample.length / 8 + countZeros(1 - zeroSide) * 4
  );
}
