// The server's rules for file names, so that the page accepts no name that would be refused later.

const longestName = 255;

/** Why a file cannot have this name beside files with the other names, if it cannot. */
export function faultInName(name: string, others: readonly string[]): string | undefined {
  if (name === "") {
    return "A file needs a name.";
  }
  if (name.length > longestName) {
    return `A file's name may have up to ${longestName} characters, and “${name.slice(0, 20)}…” has ${name.length}.`;
  }
  if (/\.\.|[\\\p{Cc}\p{Cs}]/u.test(name) || name.split("/").some((part) => part === "" || part === ".")) {
    return `“${name}” cannot name a file. A name is a relative path such as lib/util.toc, without “..”, “\\” or control characters.`;
  }
  if (others.includes(name)) {
    return `There is already a file named ${name}.`;
  }

  const other = others.find((it) => it.startsWith(`${name}/`) || name.startsWith(`${it}/`));
  return other && `${other.length < name.length ? other : name} cannot be both a file and a folder.`;
}

/** `name`, or the first of name2, name3... that is neither a file nor a folder among the others. */
export function freeName(name: string, others: readonly string[]): string {
  let candidate = name;
  for (let number = 2; others.some((other) => `${other}/`.startsWith(`${candidate}/`)); number++) {
    candidate = name.replace(/(\.[^./]*)?$/, `${number}$1`);
  }
  return candidate;
}
