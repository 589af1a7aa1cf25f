using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Binding.Traps;

namespace Toc.Core.Languages.TocLang.Binding;

/// <param name="Functions">All that the user's files have for the run, in the order in which the IR lists them.</param>
internal sealed record BoundProgram(
    IReadOnlyList<SourceFunction> Functions,
    IReadOnlyList<VariableSymbol> Globals,
    IReadOnlyList<BoundBlock> Initializations,
    BoundExpression? CallOfMain);

/// <summary>Binds a whole program from its entry file, and finds what a run of it does.</summary>
internal sealed class ProgramBinder(
    Binder binder,
    CompilationContext context,
    IncludeBinder includes,
    StatementBinder statements,
    TemplateBinder templates,
    FunctionBinder functions,
    DeclarationBinder declarations,
    Dependencies dependencies) : BinderPart(binder)
{
    /// <summary>A zero larger than this is not worth building just to show its first few elements.</summary>
    private const long LargestZeroShown = 1 << 20;

    public Func<BoundProgram> Bind()
    {
        var scope = includes.ProcessEntry();
        var main = scope.LookupOwn("main");
        Index.RecordFixedName(main?.Span ?? default);
        var callOfMain = main is null ? null : CallOf(main);
        if (main is null)
        {
            ShowValues(scope);
        }

        foreach (var (template, outside) in templates.Unused)
        {
            Index.RecordGuesswork(template.Span);
            TemplateSketch.Record(template, outside, Index);
        }

        foreach (var tree in context.Trees)
        {
            new TrapFinder(Index.Of(tree), Diagnostics).Check(lacksMain: main is null && tree.File == context.Entry);
        }

        return () => Prepare(callOfMain);
    }

    private BoundProgram Prepare(BoundCall? callOfMain)
    {
        // A function that gives a type has done its work by now.
        var run = functions.Written.FindAll(function => !function.Type.IsCompileOnly);
        var roots = run.Select(BoundNode (function) => new BoundConstant(function.Span, function.Type, function))
            .Concat(declarations.Globals.Select(global => new BoundVariable(global.Span, global)));
        if (roots.FirstOrDefault(root => !dependencies.PrepareForRun(root)) is { } unready)
        {
            throw new InvalidOperationException($"The code at {unready.Span} cannot be run, but no error was reported.");
        }

        if (callOfMain is not null)
        {
            dependencies.Prepare(callOfMain);
        }

        var listed = run.OrderBy(function => function.Span.File != context.Entry).ThenBy(function => function.Span.Start);
        return new([.. listed], declarations.Globals, statements.Initializations, callOfMain);
    }

    private BoundCall? CallOf(Symbol main)
    {
        if (main is ConstantSymbol { Type: FunctionType { Parameters: [] }, Value: { } function })
        {
            return new(default, new BoundConstant(default, main.Type, function), []);
        }

        if (!main.Type.HasError)
        {
            Diagnostics.BadMain(main.Span);
        }

        return null;
    }

    /// <summary>A program without <c>main</c> has its declarations for a result.</summary>
    private void ShowValues(TocScope scope)
    {
        foreach (var (_, symbol) in scope.Own)
        {
            var type = symbol.Type;
            if (symbol.Span.File != context.Entry || type.HasError || type == TocType.Namespace || type == TocType.Template
                || (symbol is ConstantSymbol && type is FunctionType))
            {
                continue;
            }

            if (symbol.Value is { } value)
            {
                Diagnostics.ShowValue(symbol, ValueText.Of(value, type));
            }
            else if (symbol is VariableSymbol { Declaration.Initializer: null } && Binder.EnsureLayout(type, symbol.Span))
            {
                Diagnostics.ShowValue(symbol, type.Size <= LargestZeroShown ? ValueText.Of(ConstantValue.Zero(type), type) : "all zeros");
            }
        }
    }
}
