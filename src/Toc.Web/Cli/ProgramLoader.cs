using System.Text;
using Toc.Core.Languages;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>Makes a program of a file on disk and the files that it needs, since the worker can reach none of them.</summary>
internal sealed class ProgramLoader
{
    // Not File.ReadAllText, which would drop a byte-order mark and guess at other encodings.
    public static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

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
        _language = LanguageOf(entry)
            ?? throw new UsageException($"Cannot tell the language of '{entry}': its name must end in one of {Extensions}.");
    }

    public static string Extensions => string.Join(", ", LanguageRegistry.All.Select(language => language.Extension));

    public Disk Disk { get; init; } = new();

    public static ILanguage? LanguageOf(string path) => LanguageRegistry.All.FirstOrDefault(language => language.IsSource(path));

    /// <param name="extras">Files to add whether or not the source mentions them.</param>
    /// <param name="warn">Told of each data file that is left out.</param>
    /// <param name="ask">Puts a question about the files so far to a worker.</param>
    public async Task<SourceProgram> LoadAsync(
        IEnumerable<string> extras,
        IReadOnlyList<string> arguments,
        Action<string> warn,
        Func<SourceProgram, WantedFiles, Task<Wants?>> ask)
    {
        foreach (string path in extras.Prepend(_entry))
        {
            Require(path);
        }

        List<string> mentioned = [];
        for (int known = 0; known < _texts.Count;)
        {
            known = _texts.Count;
            var program = Validate(arguments);
            foreach (var offered in Offers())
            {
                var wants = await ask(program, new(arguments, offered)) ?? new([], []);
                mentioned = [.. wants.Mentions.SelectMany(PathsOf).Distinct().Where(path => IsBelowRoot(path) && Disk.Has(path))];
                var sources = _language.HasImports
                    ? wants.Mentions.Where(mention => mention.File is not null).SelectMany(PathsOf).Intersect(mentioned).Where(IsSource)
                    : offered.Select(file => file.Name).Intersect(wants.Parts).Select(name => Path.GetFullPath(name, _root));
                sources.ToList().ForEach(Require);
            }
        }

        // Data comes last, so that it cannot take the room that a source needs.
        foreach (string path in mentioned.Where(path => !IsSource(path)))
        {
            if (Add(path) is { } reason)
            {
                warn($"The program cannot see '{NameOf(path)}', which {reason}.");
            }
        }

        return Validate(arguments);
    }

    /// <summary>The entry file, without what it needs.</summary>
    public SourceProgram LoadAlone()
    {
        Require(_entry);
        return Validate([]);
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

    /// <summary>A path in a source may be meant from the program's directory or from the source's own.</summary>
    private IEnumerable<string> PathsOf(Mention mention) =>
        from directory in (string[])[_root, Path.GetFullPath(Path.GetDirectoryName(mention.File) ?? "", _root)]
        where !mention.Path.Contains('\0')
        select Path.GetFullPath(mention.Path, directory);

    /// <summary>The sources beside the program's, in lots no larger than a program. With imports, one empty lot.</summary>
    private IEnumerable<List<OfferedFile>> Offers()
    {
        string[] directories = _language.HasImports ? [] : [.. _texts.Keys.Where(IsSource).Select(Path.GetDirectoryName).Distinct()!];
        List<OfferedFile> lot = [];
        long bytes = 0;
        foreach (string path in directories.SelectMany(directory => Disk.SourcesIn(directory, _language)).Order(StringComparer.Ordinal))
        {
            if (_texts.ContainsKey(path) || Disk.TextOf(path, _limits.SourceBytes) is not { } text)
            {
                continue;
            }

            if ((bytes += text.Length) > _limits.SourceBytes)
            {
                yield return lot;
                (lot, bytes) = ([], text.Length);
            }

            lot.Add(new(NameOf(path), text));
        }

        yield return lot;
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
        _ when !Disk.Has(path) => Directory.Exists(path) ? "is a directory" : "does not exist",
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
            using var file = new BinaryReader(Disk.Open(path));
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

    private bool IsSource(string path) => _language.IsSource(path);

    private bool IsBelowRoot(string path) => Disk.IsBelow(_root, path);

    private string NameOf(string path) => Path.GetRelativePath(_root, path).Replace(Path.DirectorySeparatorChar, '/');
}
