export const defaultPreferences = {
  theme: "system" as "system" | "light" | "dark",
  runsAsYouType: false,
  showsHints: true,
  showsNotes: true,
  closesBrackets: false,
  // Each share is the percentage that the first of two panes takes.
  columnShare: 50,
  editorShare: 64,
  narrowEditorShare: 52,
  asideEditorShare: 22,
  astShare: 38,
  lessonShare: 33,
  variablesShare: 40,
};

export type Preferences = Readonly<typeof defaultPreferences>;
