namespace Toc.Web.Cli;

internal static class ExitCodes
{
    public const int Success = 0;

    /// <summary>The command did its work, and the news is bad: the program has errors, or the server is not healthy.</summary>
    public const int Failure = 1;

    /// <summary>The command could not start on its work: a wrong argument or setting, a missing file, a busy port.</summary>
    public const int Usage = 2;

    /// <summary>The program was cut short by a limit. <c>timeout</c> uses the same number.</summary>
    public const int Limit = 124;

    /// <summary>The fault is tocplay's own.</summary>
    public const int Internal = 125;

    /// <summary>Nobody reads the output any more. It is what a shell reports of any command that SIGPIPE ended.</summary>
    public const int ClosedPipe = 141;
}
