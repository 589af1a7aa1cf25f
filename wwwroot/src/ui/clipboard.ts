/** The copy command also works where `navigator.clipboard` does not: on plain HTTP, and in a frame that was not granted it. */
export async function copyText(text: string): Promise<void> {
  let isCopied = false;
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
    isCopied = true;
  };

  addEventListener("copy", supply, { capture: true });
  document.execCommand("copy");
  removeEventListener("copy", supply, { capture: true });
  // A browser may refuse the command when nothing is selected.
  if (!isCopied) {
    await navigator.clipboard.writeText(text);
  }
}
