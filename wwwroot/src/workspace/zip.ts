import { strToU8, Unzip, UnzipInflate, unzipSync, Zip, ZipDeflate } from "fflate";
import type { SourceFile } from "../model/program";
import { kibibytes } from "../model/wording";
import { Allowance, isClutter, type Picked } from "./intake";

const largestZipBytes = 16 * 1024 * 1024;
/** DEFLATE expands a thousandfold at most, so one step makes a few megabytes before the allowance can stop it. */
const stepBytes = 4096;

export function zip(files: readonly SourceFile[]): Blob {
  const parts: BlobPart[] = [];
  const archive = new Zip((_, part) => parts.push(new Uint8Array(part)));
  for (const { name, text } of files) {
    const entry = new ZipDeflate(name);
    archive.add(entry);
    entry.push(strToU8(text), true);
  }
  archive.end();
  return new Blob(parts);
}

/** Counts the bytes that really come out, since the sizes that a zip declares may be false. */
export async function unzip({ name, content }: Picked): Promise<Picked[]> {
  if (content.size > largestZipBytes) {
    throw new Error(`${name} is too large: ${kibibytes(content.size)}, and the limit is ${kibibytes(largestZipBytes)}.`);
  }

  const bytes = new Uint8Array(await content.arrayBuffer());
  const allowance = new Allowance();
  try {
    const sizes = directoryOf(bytes, allowance);
    const parts = unpack(bytes, sizes, allowance);
    const files = Array.from(sizes.keys(), (path) => ({ name: path, content: new Blob(parts.get(path)) }));
    if (files.every((file) => file.content.size === sizes.get(file.name))) {
      return files;
    }
  } catch (error) {
    // The errors of fflate have a code, and are worded for programmers.
    if (error instanceof Error && !("code" in error)) {
      throw error;
    }
  }
  throw new Error(`${name} is damaged, encrypted or not a zip.`);
}

/** The size that the zip declares for each file. */
function directoryOf(bytes: Uint8Array, allowance: Allowance): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!name.endsWith("/") && !isClutter(name)) {
        allowance.takeFile();
        sizes.set(name, originalSize);
      }
      return false;
    },
  });
  return sizes;
}

function unpack(bytes: Uint8Array, wanted: ReadonlyMap<string, unknown>, allowance: Allowance): Map<string, BlobPart[]> {
  const files = new Map<string, BlobPart[]>();
  const reader = new Unzip((file) => {
    if (wanted.has(file.name)) {
      const parts: BlobPart[] = [];
      files.set(file.name, parts);
      file.ondata = (error, part) => {
        if (error) {
          throw error;
        }
        allowance.takeBytes(file.name, part.length);
        parts.push(new Uint8Array(part));
      };
      file.start();
    }
  });

  reader.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += stepBytes) {
    reader.push(bytes.subarray(at, at + stepBytes), at + stepBytes >= bytes.length);
  }
  return files;
}
