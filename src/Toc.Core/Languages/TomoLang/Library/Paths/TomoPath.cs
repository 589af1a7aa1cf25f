using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

internal enum PathKind
{
    Absolute,
    Relative,
    Home,
}

/// <summary>The enum Path, laid out as the compiler lays out a program's own.</summary>
internal readonly struct TomoPath(PathKind kind, IEnumerable<string> names)
{
    public readonly PathKind Tag = kind;
    public readonly TomoList Components = Lists.From(names.Select(TomoText.Of));

    public string[] Names => Array.ConvertAll(Components.Span<TomoText>().ToArray(), name => name.ToString());

    public static TomoPath Parse(string text) => text switch
    {
        "" or ['/', ..] => Cleaned(PathKind.Absolute, text.Split('/')),
        "~" or ['~', '/', ..] => Cleaned(PathKind.Home, text.Split('/').Skip(1)),
        _ => Cleaned(PathKind.Relative, text.Split('/')),
    };

    public static TomoPath Cleaned(PathKind kind, IEnumerable<string> names) => new(kind, PathNames.Clean(names));

    public TomoPath Append(params IEnumerable<string> more) => Cleaned(Tag, [.. Names, .. more]);

    public override string ToString() => (Tag, Names) switch
    {
        (PathKind.Absolute, var names) => "/" + string.Join('/', names),
        (PathKind.Relative, ["..", ..] names) => string.Join('/', names),
        (_, var names) => string.Join('/', names.Prepend(Tag == PathKind.Home ? "~" : ".")),
    };
}
