using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Cli;
using Toc.Web.Settings;

namespace Toc.Web.Tests.Cli;

public sealed class ProgramLoaderTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();
    private readonly List<string> _warnings = [];

    public static TheoryData<string> Folders =>
        [.. ConformanceCase.Names().Where(name => Directory.Exists(Repository.PathOf("tests/conformance", name)))];

    [Theory]
    [MemberData(nameof(Folders))]
    public void Every_file_of_a_conformance_case_is_found_from_its_entry(string name)
    {
        var expected = ConformanceCase.Load(name).Files;
        string root = Repository.PathOf("tests/conformance", name);

        var program = Load(new(Path.Combine(root, expected[0].Name), root, new()), [], []);

        Assert.Equal(expected[0].Name, program.Files[0].Name);
        Assert.Equivalent(expected, program.Files, strict: true);
    }

    [Fact]
    public void The_case_of_an_extension_does_not_matter()
    {
        _directory.Write("HELLO.TM", "pass");

        var program = Load(new(_directory.PathOf("HELLO.TM"), _directory.Root, new()), [], []);

        Assert.Equal("tomo", program.Language);
    }

    [Fact]
    public void Only_what_is_named_and_below_the_root_is_taken()
    {
        _directory.Write("outside.txt", "");
        _directory.Write("app/main.toc", """#include "lib/a.toc"; open("my data"); open("../outside.txt");""");
        _directory.Write("app/lib/a.toc", """#include "lib/b.toc"; #include "main.toc";""");
        _directory.Write("app/my data", "data is not searched: unrelated.toc");
        Touch("app/lib/b.toc", "app/unrelated.toc", "app/argument.csv", "app/notes", "app/extra", "app/open");

        var names = Load("app/main.toc", extras: ["app/extra"], arguments: ["--from=argument.csv", "notes"]);

        Assert.Equal(["main.toc", "extra", "lib/a.toc", "lib/b.toc", "argument.csv", "notes", "my data"], names);
    }

    [Fact]
    public void A_wider_root_lets_a_program_use_files_above_it()
    {
        _directory.Write("app/main.tm", "use ../lib/shapes.tm\nsay((./words).read()!)");
        Touch("lib/shapes.tm", "app/words");

        Assert.Equal(["main.tm", "words"], Load("app/main.tm"));
        Assert.Equal(["app/main.tm", "lib/shapes.tm", "app/words"], Load("app/main.tm", root: "."));
    }

    [Fact]
    public void A_TOM_program_takes_the_files_of_its_classes_and_not_its_neighbours()
    {
        _directory.Write("a.t", "// like b.t\nimplementation class A int main Array argv { [Shape new]; } end;");
        _directory.Write("b.t", "implementation class A int main Array argv { } end;");
        _directory.Write("point.t", "implementation class Point end;");
        _directory.Write("script.t", "[Shape new]");
        _directory.Write("shape.t", "implementation class Shape: Point end;");
        _directory.Write("unused.t", "implementation class Unused end;");

        Assert.Equal(["a.t", "shape.t", "point.t"], Load("a.t"));
        Assert.Equal(["script.t"], Load("script.t"));
    }

    [Fact]
    public void TOM_parts_are_told_by_the_grammar_and_among_more_neighbours_than_a_program_could_hold()
    {
        _directory.Write("a.t", "implementation class A int /* status */ main Array argv { [Shape new]; [Zone new]; } end;");
        _directory.Write("note.t", "// implementation class Shape is elsewhere, and so is much else that could be said here");
        _directory.Write("other.t", "implementation class Other end; // and a remark that takes the neighbours past the limit");
        _directory.Write("shape.t", "implementation /* of */ class Shape end;");
        _directory.Write("zone.t", "implementation class Zone end; // not int main Array");

        Assert.Equal(["a.t", "shape.t", "zone.t"], Load("a.t", limits: new() { SourceBytes = 200 }));
    }

    [Fact]
    public void Data_that_does_not_fit_or_is_not_text_is_left_out_with_a_warning()
    {
        _directory.Write("main.toc", "// big.txt image.png");
        _directory.Write("big.txt", new string('x', 81));
        File.WriteAllBytes(_directory.PathOf("image.png"), [0x89, 0x50]);

        Assert.Equal(["main.toc"], Load("main.toc", limits: new() { SourceBytes = 100 }));
        Assert.Equal(
            [
                "The program cannot see 'big.txt', which is past the limit of 100 bytes for all files (Playground__SourceBytes).",
                "The program cannot see 'image.png', which is not UTF-8 text.",
            ],
            _warnings);
        Assert.Equal(["main.toc", "big.txt"], Load("main.toc", limits: new() { SourceBytes = 101 }));
    }

    [Theory]
    [InlineData("missing.toc", "does not exist")]
    [InlineData("folder.toc", "is a directory")]
    [InlineData("main.c", "its name must end in one of")]
    [InlineData("latin.toc", "is not UTF-8 text")]
    [InlineData("many.toc", "is past the limit of 2 files")]
    public void A_source_that_cannot_be_loaded_stops_the_command(string entry, string reason)
    {
        Touch("folder.toc/inside", "main.c", "a.toc", "b.toc");
        _directory.Write("many.toc", """#include "a.toc"; #include "b.toc";""");
        File.WriteAllBytes(_directory.PathOf("latin.toc"), [0xE9]);

        var error = Assert.Throws<UsageException>(() => Load(entry, limits: new() { Files = 2 }));

        Assert.Contains(reason, error.Message, StringComparison.Ordinal);
    }

    public void Dispose() => _directory.Dispose();

    private void Touch(params string[] names) => Array.ForEach(names, name => _directory.Write(name, ""));

    /// <summary>Answers in this process what a worker would, so nothing is ever awaited.</summary>
    private SourceProgram Load(ProgramLoader loader, IEnumerable<string> extras, string[] arguments) =>
        loader.LoadAsync(extras, arguments, _warnings.Add, (program, question) =>
        {
            SourceFile[] files = [.. program.Files.Select(file => new SourceFile(file.Name, file.Text))];
            return Task.FromResult<Wants?>(question.Ask(new(LanguageRegistry.Find(program.Language)!, files, new MemoryConsole(), new())));
        }).GetAwaiter().GetResult();

    private string[] Load(
        string entry, string? root = null, string[]? extras = null, string[]? arguments = null, RequestLimits? limits = null)
    {
        var loader = new ProgramLoader(_directory.PathOf(entry), _directory.PathOf(root ?? Path.GetDirectoryName(entry)!), limits ?? new());
        var program = Load(loader, (extras ?? []).Select(_directory.PathOf), arguments ?? []);
        return [.. program.Files.Select(file => file.Name)];
    }
}
