using System.Text;
using Toc.Core.Languages;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>Makes a program of a file on disk and the files that it needs, since the worker can reach none of them.</summary>
internal sealed class ProgramLoader
{
    private const string ImportlessLanguage = "tom";

    // Not File.ReadAllText, which would drop a byte-order mark and guess at other encodings.
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly string _entry;
    private readonly string _root;
    private readonly RequestLimits _limits;
    private readonly ILanguage _language;
    private readonly OrderedDictionary<string, string> _texts = [];

    /// <param name="root">The directory that the program sees as its own.</param>
    public ProgramLoader(string entry, string root, RequestLimits limits)
    {
        _entry = entry;
        _root = Path.GetFullPath(Path.Combine(".", root));
        _limits = limits;
        _language = LanguageRegistry.All.FirstOrDefault(language => HasExtensionOf(language, entry))
            ?? throw new UsageException($"Cannot tell the language of '{entry}': its name must end in one of {Extensions}.");
    }

    public static string Extensions => string.Join(", ", LanguageRegistry.All.Select(language => language.Extension));

    /// <param name="extras">Files to add whether or not the source mentions them.</param>
    /// <param name="warn">Told of each data file that is left out.</param>
    public SourceProgram Load(IEnumerable<string> extras, IReadOnlyList<string> arguments, Action<string> warn)
    {
        foreach (string path in extras.Prepend(_entry))
        {
            Require(path);
        }

        // Data comes last, so that it cannot take the room that a source needs.
        List<string> data = [.. arguments.SelectMany(argument => Mentions.Paths($"\"{argument}\"", _root))];
        for (int i = 0; i < _texts.Count; i++)
        {
            var (path, text) = _texts.GetAt(i);
            var mentioned = IsSource(path) ? Mentions.Paths(text, _root, Path.GetDirectoryName(path)!).ToList() : [];
            data.AddRange(mentioned.Where(other => !IsSource(other)));
            foreach (string source in _language.Name == ImportlessLanguage ? TomParts(path) : mentioned.Where(IsSource).Where(IsBelowRoot))
            {
                Require(source);
            }
        }

        foreach (string path in data.Distinct().Where(path => IsBelowRoot(path) && !IsSource(path)))
        {
            if (Add(path) is { } reason)
            {
                warn($"The program cannot see '{NameOf(path)}', which {reason}.");
            }
        }

        return Validate(arguments);
    }

    private SourceProgram Validate(IReadOnlyList<string> arguments)
    {
        try
        {
            FileRequest[] files = [.. _texts.Select(file => new FileRequest(NameOf(file.Key), file.Value))];
            return new ProgramValidator(_limits).Validate(new() { Language = _language.Name, Files = files, Args = arguments });
        }
        catch (RefusedException refusal)
        {
            throw new UsageException(refusal.Message, refusal);
        }
    }

    private IEnumerable<string> TomParts(string path)
    {
        string program = string.Join('\n', _texts.Values);
        return Directory.GetFiles(Path.GetDirectoryName(path)!).Order(StringComparer.Ordinal)
            .Where(other => IsSource(other) && new FileInfo(other) is { Exists: true } file && file.Length <= _limits.SourceBytes)
            .Where(other => Mentions.IsTomPart(File.ReadAllText(other), program));
    }

    private void Require(string path)
    {
        if (Add(Path.GetFullPath(path)) is { } reason)
        {
            throw new UsageException($"'{path}' {reason}.");
        }
    }

    /// <summary>Gives null, or the end of a sentence on why the file cannot be added.</summary>
    private string? Add(string path) => path switch
    {
        _ when _texts.ContainsKey(path) => null,
        _ when !File.Exists(path) => Directory.Exists(path) ? "is a directory" : "does not exist",
        _ when !IsBelowRoot(path) => "is outside the program's directory; see --root",
        _ when _texts.Count == _limits.Files => $"is past the limit of {_limits.Files} files (Playground__Files)",
        _ => Read(path),
    };

    private string? Read(string path)
    {
        try
        {
            // One byte more than there is room for is enough to tell, however large the file is.
            int room = _limits.SourceBytes - _texts.Values.Sum(Encoding.UTF8.GetByteCount);
            using var file = new BinaryReader(File.OpenRead(path));
            byte[] bytes = file.ReadBytes(room + 1);
            if (bytes.Length > room)
            {
                return $"is past the limit of {Interruptions.Size(_limits.SourceBytes)} for all files (Playground__SourceBytes)";
            }

            _texts[path] = StrictUtf8.GetString(bytes);
            return null;
        }
        catch (DecoderFallbackException)
        {
            return "is not UTF-8 text";
        }
        catch (UnauthorizedAccessException)
        {
            return "may not be read by this user";
        }
    }

    private static bool HasExtensionOf(ILanguage language, string path) =>
        Path.GetExtension(path).Equals(language.Extension, StringComparison.OrdinalIgnoreCase);

    private bool IsSource(string path) => HasExtensionOf(_language, path);

    private bool IsBelowRoot(string path) => NameOf(path) is var name && name.Split('/')[0] != ".." && !Path.IsPathRooted(name);

    private string NameOf(string path) => Path.GetRelativePath(_root, path).Replace(Path.DirectorySeparatorChar, '/');
}
