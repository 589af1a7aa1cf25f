export function showView(_query: string): void {}
