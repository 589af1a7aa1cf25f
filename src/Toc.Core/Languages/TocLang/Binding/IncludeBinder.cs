using System.Collections.Concurrent;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds, parses and processes files, each once.</summary>
internal sealed class IncludeBinder(Binder binder, CompilationContext context, DeclarationBinder declarations) : BinderPart(binder)
{
    private static readonly ConcurrentDictionary<SourceFile, FileSyntax> LibraryTrees = [];

    private readonly Dictionary<SourceFile, FileSyntax> _trees = [];

    /// <summary>The names that each processed file brought into its scope.</summary>
    private readonly Dictionary<SourceFile, List<Symbol>> _names = [];

    private readonly HashSet<SourceFile> _open = [];

    public TocScope ProcessEntry()
    {
        TocScope scope = new(null, ScopeKind.File);
        Process(context.Entry, scope, []);
        return scope;
    }

    /// <summary>Says whether the included statements end in a <c>return</c>.</summary>
    public bool Include(IncludeSyntax syntax, TocScope scope, List<BoundStatement> output)
    {
        var file = Find(syntax);
        if (syntax.Name is { } name)
        {
            NamespaceValue space = new(name.Text, new(scope, ScopeKind.File));
            declarations.Declare(new ConstantSymbol(name) { Type = TocType.Namespace, Value = space, IncludedFile = file }, scope);
            scope = space.Scope;
        }

        if (file is null)
        {
            scope.IsIncomplete = true;
            return false;
        }

        if (!syntax.IsForced && _names.TryGetValue(file, out var known))
        {
            Import(known, scope, syntax.Span);
            return false;
        }

        if (syntax.IsForced)
        {
            Binder.Deadline.Check(syntax.Span, file.Name);
        }

        // The library's files see only each other.
        var home = file.IsBuiltIn ? new(null, ScopeKind.File) : scope;
        int first = (home.Arrivals ??= []).Count;
        bool returns = Process(file, home, output);
        List<Symbol> names = [.. home.Arrivals[first..].Distinct()];
        if (!syntax.IsForced)
        {
            _names[file] = names;
        }

        if (home != scope)
        {
            Import(names, scope, syntax.Span);
        }

        return returns;
    }

    public static FileSyntax LibraryTree(SourceFile file) => LibraryTrees.GetOrAdd(file, library => Parser.Parse(library).Root);

    private SourceFile? Find(IncludeSyntax syntax)
    {
        if (syntax.Path is not { } path)
        {
            return null;
        }

        path = path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
        var file = (syntax.Span.IsInUserCode ? context.FindFile(path) : null) ?? StandardLibrary.Find(path);
        if (file is null)
        {
            var known = context.Files.Select(other => other.Name).Concat(Providers.EverydayFiles);
            Diagnostics.MissingFile(syntax.PathSpan, path, Diagnostics.DidYouMean(syntax.PathSpan, path, known));
        }
        else
        {
            Index.RecordReference(syntax.PathSpan, new IncludedFile(file));
        }

        if (file is not null && _open.Contains(file))
        {
            Diagnostics.CircularInclude(syntax.PathSpan, path);
            return null;
        }

        return file;
    }

    private bool Process(SourceFile file, TocScope scope, List<BoundStatement> output)
    {
        var tree = file.IsBuiltIn ? LibraryTree(file) : ProgramTree(file);
        _open.Add(file);
        bool returns = Binder.BindAll(tree.Statements, Record(scope, tree.Span), output);
        _open.Remove(file);
        return returns;
    }

    private FileSyntax ProgramTree(SourceFile file)
    {
        if (!_trees.TryGetValue(file, out var tree))
        {
            _trees[file] = tree = context.Add(Parser.Parse(file));
        }

        return tree;
    }

    private void Import(List<Symbol> names, TocScope scope, Span directive)
    {
        foreach (var symbol in names)
        {
            if (scope.Add(symbol) is { } earlier)
            {
                Diagnostics.Redeclared(directive, symbol.Name, earlier.Span);
            }
        }
    }
}
