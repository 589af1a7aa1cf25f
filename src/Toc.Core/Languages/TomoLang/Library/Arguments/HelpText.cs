using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Arguments;

/// <summary>The usage line and the help of a program, made from the parameters of its <c>main</c>.</summary>
internal sealed class HelpText(string program, IReadOnlyList<(MainParameter Parameter, Shape Shape)> parameters)
{
    public static string Hint(Shape shape) => ArgumentReader.Unwrapped(shape) switch
    {
        IntShape or NumberShape => "N",
        TextShape => "text",
        RecordShape { IsPath: true } => "path",
        RecordShape { IsEnum: true } tags => string.Join('|', tags.Variants.Select(variant => variant.Name)),
        _ => "value",
    };

    public string Usage(string? custom)
    {
        var words = parameters.Select(known =>
            known.Parameter.Default is null && !ArgumentReader.IsSwitch(known.Shape) ? known.Parameter.Flag : $"[{Spelling(known)}]");
        return $"Usage: {program} {custom ?? string.Join(' ', words.Prepend("[--help]"))}";
    }

    public string Help(string? customUsage, string? custom) =>
        $"{Usage(customUsage)}\n\n{(custom is null ? string.Concat(parameters.Select(Line)) : custom + "\n")}";

    private static string Spelling((MainParameter Parameter, Shape Shape) known) => ArgumentReader.IsSwitch(known.Shape)
        ? $"--{known.Parameter.Flag}|--no-{known.Parameter.Flag}"
        : $"--{known.Parameter.Flag} {Hint(known.Shape)}";

    private static string Line((MainParameter Parameter, Shape Shape) known)
    {
        var (_, alias, source, comment) = known.Parameter;
        string?[] parts = [alias is null ? null : $"-{alias},", Spelling(known), comment, source is null ? null : $"(default:{source})"];
        return $"  {string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)))}\n";
    }
}
