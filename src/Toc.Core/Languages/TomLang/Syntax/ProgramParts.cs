namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>
/// Tells which files belong together. TOM has no imports, and the file next door may well be another program or a script; a part
/// has no <c>main</c>, and implements or extends a class that the program names.
/// </summary>
internal static class ProgramParts
{
    public static List<SourceFile> Among(IReadOnlyList<SourceFile> program, IReadOnlyList<SourceFile> offered)
    {
        if (offered.Count == 0 || !program.Any(file => HasMain(Parser.Parse(file).Root)))
        {
            return [];
        }

        // Words in texts count too, as a class can be looked up by its name.
        HashSet<string> named = [.. program.SelectMany(file => PlainWords.In(file.Text))];
        return [.. offered.Where(file => Parser.Parse(file).Root is var root && !HasMain(root)
            && root.Implementations.Any(implementation => named.Contains(implementation.Name.Text)))];
    }

    private static bool HasMain(FileSyntax file) => file.Implementations.SelectMany(implementation => implementation.Members)
        .Any(member => member is MethodSyntax { Result.Span.Text: "int", Parts: [{ Name.Text: "main", Type: not null }, ..] });
}
