using Toc.Core.Text;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Cli.Lsp;

/// <summary>A program with its place on disk. It turns a worker's names and offsets into URIs and positions, and back.</summary>
internal sealed class PlacedProgram(SourceProgram source, string root, Buffers buffers)
{
    private readonly Dictionary<string, SourceFile> _files =
        source.Files.ToDictionary(file => file.Name, file => new SourceFile(file.Name, file.Text));

    public SourceProgram Source => source;

    public string Entry => PathOf(source.Files[0].Name);

    public string PathOf(string name) => Path.GetFullPath(name, root);

    public string UriOf(string name) => buffers.UriOf(PathOf(name));

    public string NameOf(string path) => Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>False for a file of the language's own library.</summary>
    public bool Has(string name) => _files.ContainsKey(name);

    public SourceFile FileOf(string name) => _files[name];

    /// <summary>A position past the end of its line or of the file means that end.</summary>
    public int OffsetOf(string name, Position position)
    {
        var file = _files[name];
        if (position.Line >= file.Position(file.Text.Length).Line)
        {
            return file.Text.Length;
        }

        var line = file.LineSpan(Math.Max(position.Line, 0) + 1);
        return line.Start + Math.Clamp(position.Character, 0, line.End - line.Start);
    }

    public Position PositionOf(string name, int offset)
    {
        var (line, column) = _files[name].Position(offset);
        return new(line - 1, column - 1);
    }

    public Extent ExtentOf(TextRange range) => new(PositionOf(range.File, range.Start), PositionOf(range.File, range.End));

    public Edit EditOf(TextEdit edit) => new(ExtentOf(new(edit.File, edit.Start, edit.End)), edit.Text);

    public Location LocationOf(TextRange range) => new(UriOf(range.File), ExtentOf(range));
}
