namespace Toc.Web.Admission;

/// <summary>The limits that apply before a request reaches the sandbox. Each property has the name of its setting.</summary>
internal sealed class RequestLimits
{
    public const int Arguments = 1024;
    public const int ArgumentBytes = 64 << 10;
    public const int FileNameLength = 255;

    /// <summary>JSON may spell a byte as <c>\u0001</c>.</summary>
    private const int LongestEscape = 6;

    private const int PunctuationBytes = 64 << 10;

    public int SourceBytes { get; init; } = 256 << 10;

    public int Files { get; init; } = 32;

    public int StdinBytes { get; init; } = 1 << 20;

    /// <summary>Runs, and compiles over HTTP, for one address; 0 is no limit. A class of a hundred may each run once a second.</summary>
    public int RunsPerMinute { get; init; } = 6000;

    /// <summary>Open hub connections; 0 is no limit. A school may have every class behind one address.</summary>
    public int ConnectionsPerAddress { get; init; } = 256;

    /// <summary>Hub calls on one connection; 0 is no limit.</summary>
    public int MessagesPerMinute { get; init; } = 3000;

    /// <summary>The debugger's calls on one connection, counted apart from the others; 0 is no limit. A held key may repeat fast.</summary>
    public int MovesPerMinute { get; init; } = 12_000;

    /// <summary>Room for any valid request, however it is spelt.</summary>
    public int MessageBytes => LongestEscape * (SourceBytes + StdinBytes + ArgumentBytes + Files * FileNameLength) + PunctuationBytes;
}
