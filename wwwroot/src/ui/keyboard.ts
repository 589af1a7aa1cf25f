const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

export const modifierKey = isApple ? "⌘" : "Ctrl";
