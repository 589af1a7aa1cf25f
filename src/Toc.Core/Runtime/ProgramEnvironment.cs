namespace Toc.Core.Runtime;

/// <summary>The environment variables of one run, which have nothing to do with the host's.</summary>
internal sealed class ProgramEnvironment
{
    public const string User = "user";

    private readonly Dictionary<string, string?> _values = new()
    {
        ["HOME"] = VirtualFileSystem.Home,
        ["USER"] = User,
        ["PWD"] = VirtualFileSystem.WorkingDirectory,
        ["LANG"] = "C.UTF-8",
    };

    public static ProgramEnvironment Current => RunContext.Current.State<ProgramEnvironment>();

    /// <summary>Null for one that is not set.</summary>
    public string? this[string name]
    {
        get => _values.GetValueOrDefault(name);
        set => _values[name] = value;
    }
}
