// Earlier versions: the whole program as it was just before text was removed from it. All tabs share them.
import { type Draft, newDraft, parseDraft } from "../model/draft";
import { isSameProgram, type Program } from "../model/program";
import { browserShelf } from "./storage";

/** A browser gives a site some five million characters, and most of them are for drafts. */
const bounds = { versions: 100, characters: 1_500_000 };
const keyPrefix = "version.";

export interface Version extends Draft {
  /** What was about to happen, such as "Before deleting lib.toc". */
  readonly cause: string;
  /** How many characters that removed. */
  readonly lost: number;
}

/** What the browser refused to keep, until the page closes. */
const unsaved = new Map<string, Version>();

const keyOf = (version: Version) => keyPrefix + version.id;

const sizeOf = (version: Version) => browserShelf.sizeOf(keyOf(version), version);

function parseVersion(value: unknown): Version | undefined {
  const draft = parseDraft(value);
  const { cause, lost } = (value ?? {}) as Record<string, unknown>;
  return draft && typeof cause === "string" && typeof lost === "number" ? { ...draft, cause, lost } : undefined;
}

function storedVersions(): Version[] {
  return browserShelf.readAll(keyPrefix).flatMap((value) => parseVersion(value) ?? []);
}

/** Newest first. */
export function allVersions(): Version[] {
  return [...storedVersions(), ...unsaved.values()].sort((a, b) => b.savedAt - a.savedAt);
}

export function isVersionSaved(version: Version): boolean {
  return !unsaved.has(version.id);
}

export function keepVersion(program: Program, activeFile: string, cause: string, lost: number): Version {
  const versions = allVersions();
  const twin = versions.find((other) => isSameProgram(other.program, program));
  const reason = twin && twin.lost >= lost ? { cause: twin.cause, lost: twin.lost } : { cause, lost };
  const version = { ...newDraft(program, activeFile), ...(twin && { id: twin.id }), ...reason };

  const others = versions.filter((other) => other !== twin);
  forgetLeastMissed(others, others.length + 1 - bounds.versions, totalSize([version, ...others]) - bounds.characters);
  if (writeMakingRoom(keyOf(version), version)) {
    unsaved.delete(version.id);
  } else if (!twin) {
    unsaved.set(version.id, version);
  }
  return version;
}

export function forgetVersion(version: Version): void {
  unsaved.delete(version.id);
  browserShelf.remove(keyOf(version));
}

/** When storage is full, earlier versions give way to newer text, if they can free enough for it. */
export function writeMakingRoom(key: string, value: unknown): boolean {
  if (browserShelf.write(key, value)) {
    return true;
  }

  const versions = storedVersions().filter((version) => keyOf(version) !== key);
  const growth = browserShelf.sizeOf(key, value) - browserShelf.sizeOf(key);
  if (totalSize(versions) >= growth) {
    forgetLeastMissed(versions, 0, growth);
  }
  return browserShelf.write(key, value);
}

function totalSize(versions: readonly Version[]): number {
  return versions.reduce((total, version) => total + sizeOf(version), 0);
}

/** Those go first that rescue the least text for their age and size, so that small corrections do not push out a deleted draft. */
function forgetLeastMissed(versions: readonly Version[], count: number, characters: number): void {
  const weighed = versions.map((version) => {
    const [size, minutes] = [sizeOf(version), Math.abs(Date.now() - version.savedAt) / 60_000];
    return { version, size, worth: version.lost / Math.sqrt(minutes + 1) / (size + bounds.characters / bounds.versions) };
  });

  let freed = 0;
  for (const [index, { version, size }] of weighed.sort((a, b) => a.worth - b.worth).entries()) {
    if (index < count || freed < characters) {
      forgetVersion(version);
      freed += size;
    }
  }
}
