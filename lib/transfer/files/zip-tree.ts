import { isUtf8 } from "node:buffer";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { isProblem, messageOf, Problem } from "@/lib/platform/errors";
import { LIMITS } from "@/lib/platform/limits";
import { PAGE_EXTENSION } from "../file-names";
import type { FailedFile } from "../report";
import {
  createFinder,
  listPages,
  unreadable,
  type FileTree,
} from "./file-tree";

export function archiveTooLarge(): Problem {
  return new Problem(
    413,
    "archive_too_large",
    `The archive holds more than the limit of ${LIMITS.archiveBytes / 2 ** 20} MB unpacked. Split it into several.`,
  );
}

/** Reads entries where they lie in the archive: nothing is unpacked to disk. */
export async function openZip(file: string): Promise<FileTree> {
  // With `decodeStrings`, one bad name would fail the whole archive.
  const zip = await yauzl
    .openPromise(file, {
      lazyEntries: true,
      autoClose: false,
      decodeStrings: false,
    })
    .catch(explainDamage);

  const listed = await listEntries(zip).catch((error: unknown) => {
    zip.close();

    return explainDamage(error);
  });

  const { entries, refused } = sortEntries(listed);
  const find = createFinder([...entries.keys()]);

  return {
    pages: listPages([...entries.keys()]),
    refused,
    find: async (name) => find(name),
    read: (name, maxBytes) => readEntry(zip, entries.get(name), maxBytes),
    close: () => zip.close(),
  };
}

/** The declared sizes can be trusted: yauzl stops an entry that outgrows its own. */
async function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  let size = 0;

  for await (const entry of zip.eachEntry()) {
    entries.push(entry);
    size += entry.uncompressedSize;

    if (size > LIMITS.archiveBytes) {
      throw archiveTooLarge();
    }
  }

  return entries;
}

function sortEntries(listed: Entry[]): {
  entries: Map<string, Entry>;
  refused: FailedFile[];
} {
  const entries = new Map<string, Entry>();
  const refused: FailedFile[] = [];

  for (const entry of listed) {
    const file = path.posix.normalize(decodeName(entry));
    const message = entries.has(file)
      ? "The archive holds two files of this name; the first was taken."
      : findFault(file, entry);

    if (!message) {
      entries.set(file, entry);
    } else if (PAGE_EXTENSION.test(file)) {
      refused.push({ file, message });
    }
  }

  return { entries, refused };
}

function findFault(file: string, entry: Entry): string | null {
  const unixType = (entry.externalFileAttributes >>> 16) & 0o170000;

  if (/^(?:\/|\.\.\/|[a-z]:\/)|\0/i.test(file)) {
    return "Its path leads out of the archive.";
  }

  return unixType === 0o120000 ? "It is a link, and not a file." : null;
}

/** Many tools write UTF-8 names without setting the flag that says so. */
function decodeName(entry: Entry): string {
  const raw = entry.fileNameRaw;
  const flags = entry.generalPurposeBitFlag | (isUtf8(raw) ? 0x800 : 0);

  return yauzl.getFileNameLowLevel(flags, raw, entry.extraFields, false);
}

async function readEntry(
  zip: ZipFile,
  entry: Entry | undefined,
  maxBytes: number,
): Promise<Buffer | null> {
  if (!entry) {
    throw unreadable("It is not in the archive.");
  }

  if (entry.isEncrypted()) {
    throw unreadable("It is protected by a password.");
  }

  if (entry.uncompressedSize > maxBytes) {
    return null;
  }

  const bytes = await zip
    .openReadStreamPromise(entry)
    .then(buffer)
    .catch((error: unknown) => {
      throw unreadable(`It cannot be unpacked: ${messageOf(error)}.`);
    });

  if (crc32(bytes) !== entry.crc32) {
    throw unreadable("It is damaged: its checksum is wrong.");
  }

  return bytes;
}

function explainDamage(error: unknown): never {
  throw isProblem(error)
    ? error
    : new Problem(
        422,
        "invalid_archive",
        `The file is damaged, or is not a zip archive: ${messageOf(error).replace(/\.$/, "")}.`,
      );
}
