/** Monaco does not support touch, so a phone or tablet never downloads it. */
export const isPlain = matchMedia("(pointer: coarse), (max-width: 480px)").matches;

const monacoModule = isPlain ? undefined : import("./monaco/mount");

export const loadMonaco = async () => monacoModule;
