using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages;

/// <summary>What a front end reads from and writes to during one compilation.</summary>
internal sealed class CompilationContext
{
    /// <summary>The program's files, data files too. The first is the entry.</summary>
    public required IReadOnlyList<SourceFile> Files { get; init; }

    public required DiagnosticBag Diagnostics { get; init; }

    public required IrModule Module { get; init; }

    public required Deadline Deadline { get; init; }

    /// <summary>Runs code while compiling.</summary>
    public required Evaluator Evaluator { get; init; }

    /// <summary>The code is for the debugger, which needs some objects numbered and some accesses checked.</summary>
    public bool IsDebugged { get; init; }

    /// <summary>Makes the debugger's reader for an engine. A front end sets it before any of the program's code can run.</summary>
    public Func<Engine, ValueReader> ValuesIn { get; set; } = null!;

    public SemanticIndex Index { get; } = new();

    /// <summary>The tree of each of the user's files, added as soon as it is parsed.</summary>
    public List<SyntaxTree> Trees { get; } = [];

    public DamageFilter Damage => field ??= new(Trees);

    /// <summary>Where binders report. What no syntax error explains reaches <see cref="Diagnostics"/> when binding ends.</summary>
    public DiagnosticBag Findings { get; } = new();

    public SourceFile Entry => Files[0];

    /// <summary>Takes in a file's tree and its syntax errors, and gives its root. Stops the compilation if parsing gave up.</summary>
    public TRoot Add<TRoot>(SyntaxTree<TRoot> tree)
        where TRoot : SyntaxNode
    {
        Trees.Add(tree);
        foreach (var diagnostic in tree.Diagnostics)
        {
            Diagnostics.Add(diagnostic);
        }

        return tree.IsAbandoned ? throw new CompilationStoppedException(Status.CompileError) : tree.Root;
    }

    /// <summary>Runs a front end, and passes on its findings however it ends.</summary>
    public ProgramLowering Bind(ILanguage language)
    {
        try
        {
            return language.Analyze(this);
        }
        finally
        {
            foreach (var finding in Findings.Items.Where(finding => !Damage.Explains(finding)))
            {
                Diagnostics.Add(finding);
            }
        }
    }

    public SourceFile? FindFile(string name) => Files.FirstOrDefault(file => file.Name == name);
}
