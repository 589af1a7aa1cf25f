namespace Toc.Core.Languages.TomoLang.Library.Arguments;

/// <param name="Default">The source of its default, if it has one.</param>
/// <param name="Comment">The text of the comments just before it, if any.</param>
internal sealed record MainParameter(string Name, string? Alias, string? Default, string? Comment)
{
    public string Flag { get; } = Name.Replace('_', '-');

    public override string ToString() => Name;
}

/// <summary>A command line that does not fit <c>main</c>. The message is for the program's user.</summary>
internal sealed class UsageException(string message) : Exception(message);
