import { strToU8, zipSync } from "fflate";
import type { Files } from "../model/program";

export function zip(files: Files): BlobPart {
  return new Uint8Array(zipSync(Object.fromEntries(files.map((file) => [file.name, strToU8(file.text)]))));
}
