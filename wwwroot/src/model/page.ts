// Where the page is. Every address is relative to its base, which a host may put on a sub-path.

export function pageUrl(path = ""): string {
  return new URL(path, document.baseURI).href;
}

export function currentPath(): string {
  return location.pathname.slice(new URL(document.baseURI).pathname.length);
}

export const isEmbedded = currentPath().startsWith("embed/");
