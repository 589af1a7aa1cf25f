using Toc.Core.Ir;
using Toc.Core.Runtime;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using Toc.Core.Tests.Corpus;
using Toc.Core.Text;
using TocSyntax = Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Tests.Lowering;

/// <summary>Holds what reaches the IR against what the parser and the editor's help know of the same programs.</summary>
public class CorpusStepTests
{
    public static TheoryData<string> Cases =>
        [.. ConformanceCase.Names().Where(name => ConformanceCase.Load(name).Expect != "compile-error")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_statement_and_variable_reaches_the_IR_and_can_be_read(string name)
    {
        var (test, probes) = (ConformanceCase.Load(name), new StepProbes());
        var console = new MemoryConsole(test.Stdin);
        var compilation = new Compilation(test.FrontEnd(), test.Sources(), console, probes.Options);

        Assert.Null(test.Mismatch(Outcome.Of(compilation.Run(test.Args), console).ToCaseResult()));

        var (bodies, model) = (probes.AllBodies(), compilation.Analysis.Model);
        List<Span> steps = [.. bodies.SelectMany(body => body.Steps).Select(step => step.Span)];
        Assert.Empty(compilation.Analysis.Trees.SelectMany(tree => StatementsWithoutSteps(tree.Root, steps)));

        var declared = bodies.SelectMany(body => body.Variables).Concat(probes.Module.Globals).ToLookup(variable => variable.Definition);
        Assert.Empty(bodies.SelectMany(body => body.Steps
            .Where(step => step.Kind == StepKind.Statement)
            .DistinctBy(step => step.Variables.LastOrDefault())
            .SelectMany(step => ScopeMistakes(step, body, model, declared).Select(mistake => $"{step.Span}: {mistake}"))));
        foreach (var variable in declared.SelectMany(instances => instances).Where(variable => variable.Definition.Text == variable.Name))
        {
            var symbols = model.OccurrenceAt(variable.Definition.File!, variable.Definition.Start)!.Symbols;
            Assert.Contains(symbols, symbol => symbol.Detail.Contains($"{variable.Type}", StringComparison.Ordinal));
        }
    }

    private static bool Encloses(Span outer, Span inner) =>
        outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End;

    private static IEnumerable<Span> StatementsWithoutSteps(SyntaxNode node, List<Span> steps)
    {
        bool HasStep(SyntaxNode statement) => steps.Exists(step =>
            Encloses(statement.Span, step) && (step.Start == statement.Span.Start || statement.Kind is "While" or "Repeat" or "For"));

        // toc lowers no branch that #if does not take, and no template without instances.
        if (node is TocSyntax.IfSyntax { IsStatic: true } or TocSyntax.StructSyntax or TocSyntax.NamespaceSyntax
            || (node is TocSyntax.FunctionSyntax { IsTemplate: true } && !steps.Exists(step => Encloses(node.Span, step))))
        {
            return [];
        }

        // What follows a jump may be out of reach.
        List<SyntaxNode> parts = [.. node.Children.OfType<SyntaxNode>()], statements = node.Kind is "Block" or "Compound" ? parts : [];
        var reached = statements[..(statements.FindLastIndex(HasStep) + 1)];
        return (reached.Exists(HasJump) ? reached : statements)
            .Where(statement => Runs(statement) && !HasStep(statement))
            .Select(statement => statement.Span)
            .Concat(parts.SelectMany(part => StatementsWithoutSteps(part, steps)));
    }

    private static bool HasJump(SyntaxNode node) =>
        node.Kind is "Return" or "Break" or "Continue" or "Skip" or "Stop" || node.Children.OfType<SyntaxNode>().Any(HasJump);

    private static bool Runs(SyntaxNode statement) => statement.Kind is not ("Block" or "Compound")
        && statement is not (Core.Languages.TomoLang.Syntax.DoSyntax or TocSyntax.DeclarationSyntax { IsConstant: true }
            or TocSyntax.IfSyntax { IsStatic: true } or TocSyntax.UseSyntax or TocSyntax.IncludeSyntax or TocSyntax.MessageSyntax
            or TocSyntax.EmptySyntax);

    /// <summary>The editor also sees what is declared further on, or in a function around this one and never captured.</summary>
    private static IEnumerable<string> ScopeMistakes(Step step, Body body, SemanticModel model, ILookup<Span, SourceVariable> declared)
    {
        var visible = model.VisibleAt(step.Span.File!, step.Span.Start).Where(symbol => symbol.Definition.IsInUserCode).ToList();

        // toc's varargs are one name for any number of variables: `xs[0]`, `xs[1]`.
        var variables = visible.FindAll(symbol =>
            symbol.Kind is SymbolKind.Variable or SymbolKind.Parameter && !symbol.Detail.EndsWith("..", StringComparison.Ordinal));
        var own = variables.Where(symbol =>
            symbol.Definition.End <= step.Span.Start && body.Variables.Exists(variable => variable.Definition == symbol.Definition));
        List<SourceVariable> listed = [.. step.Variables.Where(variable =>
            variable is { Definition.IsInUserCode: true, Role: not VariableRole.Global } && !Encloses(step.Span, variable.Definition))];
        return
        [
            .. variables.Where(symbol => !declared.Contains(symbol.Definition)).Select(symbol => $"{symbol.Name} is nowhere"),
            .. own.ExceptBy(step.Variables.Select(each => each.Name), symbol => symbol.Name).Select(symbol => $"{symbol.Name} is missing"),
            .. listed.ExceptBy(visible.Select(symbol => symbol.Name), each => each.Definition.Text).Select(each => $"{each.Name} is extra"),
            .. listed.Where(variable => !Encloses(variable.Scope, step.Span)).Select(variable => $"{variable.Name} is out of its scope"),
        ];
    }
}
