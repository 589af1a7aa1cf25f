using Toc.Core.Semantics;

namespace Toc.Core.Tooling.Questions;

internal sealed record Reference(string File, int Start, int End, bool IsDeclaration);

/// <summary>Every name in the program's files that means what the one at a caret does, in order.</summary>
internal sealed record References(Caret At) : Question<IReadOnlyList<Reference>>
{
    public override string Subject => "list of references";

    public override IReadOnlyList<Reference>? Ask(Compilation compilation) =>
        NameFamily.At(compilation.Analysis, compilation.Files.First(file => file.Name == At.File), At.Offset) is { } family
            ? [.. family.Names.Select(name => new Reference(name.File!.Name, name.Start, name.End, family.Declarations.Contains(name)))]
            : null;
}
