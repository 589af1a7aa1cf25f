using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Modules.Patterns;
using Toc.Core.Languages.TomoLang.Library.Modules.Time;

namespace Toc.Core.Languages.TomoLang.Library.Modules;

/// <summary>
/// What <c>use NAME</c> brings in: a built-in file, written in Tomo so that its types are ordinary ones, and the primitives that only
/// that file sees. Nothing of a module is read until a program uses it.
/// </summary>
internal sealed class StandardModule(string name, Type? primitives = null)
{
    public static IReadOnlyList<StandardModule> All { get; } =
    [
        new("random", typeof(RandomPrimitives)), new("patterns", typeof(PatternPrimitives)), new("json", typeof(JsonPrimitives)),
        new("base64"), new("time", typeof(TimePrimitives)), new("uuid"),
    ];

    public string Name { get; } = name;

    public SourceFile File => LazyInitializer.EnsureInitialized(ref field, () => new(Name, EmbeddedFiles.ReadText($"{Name}.tm"), true));

    public IReadOnlyList<Builtin> Primitives => field ??= primitives is null ? [] : [.. Builtins.DeclaredIn(primitives)];

    public static StandardModule? Find(string name) => All.FirstOrDefault(module => module.Name == name);
}
