using System.Collections.Concurrent;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Binding.Traps;
using Toc.Core.Languages.TomoLang.Library.Modules;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Parses and binds the entry file and, depth first, the files that it uses.</summary>
internal sealed class ProgramBinder(CompilationContext context)
{
    private static readonly ConcurrentDictionary<SourceFile, FileSyntax> ModuleTrees = [];

    private readonly LibraryScope _library = new(context);
    private readonly Dictionary<SourceFile, FileScope> _scopes = [];
    private readonly List<BoundFile> _finished = [];
    private readonly DiagnosticBag _diagnostics = context.Findings;

    public BoundProgram Bind()
    {
        var entry = Load(context.Entry);
        var main = FindMain(entry);
        foreach (var tree in context.Trees)
        {
            var file = context.Index.Of(tree);
            new TrapFinder(file, _library, _diagnostics).Check(lacksMain: main is null && tree.File == context.Entry);

            // An error may hide the very read that makes an assignment worth while.
            if (!_diagnostics.HasErrors && !context.Damage.Exists)
            {
                new CopyTraps(file, _diagnostics).Check();
            }
        }

        return new(_finished, main, ReadMetadata(entry.Syntax), [.. _scopes.Values.SelectMany(file => file.FieldsPointedAt)]);
    }

    public static FileSyntax ModuleTree(SourceFile file) => ModuleTrees.GetOrAdd(file, module => Parser.Parse(module).Root);

    private static Dictionary<string, string> ReadMetadata(FileSyntax file)
    {
        Dictionary<string, string> metadata = [];
        foreach (var item in file.Items.OfType<MetadataSyntax>())
        {
            metadata[item.Name!.Text] = item.Value is TextSyntax text
                ? string.Concat(text.Parts.OfType<TextPieceSyntax>().Select(piece => piece.Value))
                : ((PathSyntax)item.Value).Value;
        }

        return metadata;
    }

    private FileScope Load(SourceFile file)
    {
        var syntax = file.IsBuiltIn ? ModuleTree(file) : context.Add(Parser.Parse(file));
        var scope = _scopes[file] = new(syntax, context, _library);
        var binder = new FileBinder(scope);
        foreach (var use in syntax.Items.OfType<UseSyntax>())
        {
            if (FindUsed(file, use.Target) is { } used)
            {
                binder.Import(use, used);
            }
            else
            {
                scope.MayLackNames = true;
            }
        }

        _finished.Add(binder.Bind());
        return scope;
    }

    private FileScope? FindUsed(SourceFile user, Span target)
    {
        string path = target.Text;
        var standard = StandardModule.Find(path);
        bool isLocal = path.StartsWith("./", StringComparison.Ordinal) || path.StartsWith("../", StringComparison.Ordinal);
        if (path.StartsWith('<') || path.StartsWith("-l", StringComparison.Ordinal)
            || Path.GetExtension(path) is ".h" or ".c" or ".s" or ".S")
        {
            _diagnostics.NeedsC(target, $"Using the C code '{path}'");
        }
        else if (!isLocal && standard is null)
        {
            bool hasFile = context.FindFile(PathNames.Resolve(user.Name, $"{path}.tm")) is not null;
            _diagnostics.UnknownModule(target, StandardModule.All.Select(module => module.Name), hasFile);
        }
        else if ((standard?.File ?? context.FindFile(PathNames.Resolve(user.Name, path))) is not { } file)
        {
            string name = PathNames.Resolve(user.Name, path);
            _diagnostics.MissingFile(target, name, _diagnostics.DidYouMean(
                name, context.Files.Select(other => other.Name), other => Fix.Replace(target, PathNames.Relative(user.Name, other))));
        }
        else if (!_scopes.TryGetValue(file, out var scope))
        {
            return Load(file);
        }
        else if (_finished.Exists(finished => finished.File == file))
        {
            return scope;
        }
        else
        {
            _diagnostics.UseCycle(target, file.Name);
        }

        return null;
    }

    private FunctionSymbol? FindMain(FileScope entry)
    {
        var main = entry.Names.LookupOwn("main") as FunctionSymbol;
        context.Index.RecordFixedName(main?.Definition ?? default);
        if (main?.Type.Result is { HasValues: true, IsError: false } result)
        {
            _diagnostics.MainReturnsValue(main.Definition, result);
        }

        return main;
    }
}
