using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds a whole program from its entry file, and finds what a run of it does.</summary>
internal sealed class ProgramBinder(Binder binder) : BinderPart(binder), IBoundProgram
{
    /// <summary>A zero larger than this is not worth building just to show its first few elements.</summary>
    private const long LargestZeroShown = 1 << 20;

    private BoundExpression? _callOfMain;

    public IBoundProgram Bind()
    {
        try
        {
            var scope = Binder.Includes.ProcessEntry();
            if (scope.LookupOwn("main") is { } main)
            {
                _callOfMain = CallOf(main);
            }
            else
            {
                ShowValues(scope);
            }

            foreach (var (template, outside) in Binder.Templates.Unused)
            {
                TemplateSketch.Record(template, outside, Index);
            }

            return this;
        }
        finally
        {
            Binder.Relay.Flush();
        }
    }

    public Function Lower()
    {
        // A function that gives a type has done its work by now.
        var functions = Binder.Functions.Written.FindAll(function => !function.Type.IsCompileOnly);
        foreach (var function in functions)
        {
            if (!Binder.Dependencies.PrepareForRun(function))
            {
                throw new InvalidOperationException($"{function.Name} cannot be run, but no error was reported.");
            }
        }

        if (_callOfMain is not null)
        {
            Binder.Dependencies.Prepare(_callOfMain);
        }

        var entry = Binder.Context.Entry;
        var listed = functions.OrderBy(function => function.Span.File != entry).ThenBy(function => function.Span.Start);
        return Binder.Lowerer.LowerProgram([.. listed], Binder.Directives.Initializations, _callOfMain);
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
            if (symbol.Span.File != Binder.Context.Entry || type.HasError || type == TocType.Namespace || type == TocType.Template
                || (symbol is ConstantSymbol && type is FunctionType))
            {
                continue;
            }

            if (symbol.Value is { } value)
            {
                Diagnostics.ShowValue(symbol, ValueText.Of(value, type));
            }
            else if (symbol is VariableSymbol { Declaration.Initializer: null } && Binder.Structs.EnsureLayout(type, symbol.Span))
            {
                Diagnostics.ShowValue(symbol, type.Size <= LargestZeroShown ? ValueText.Of(ConstantValue.Zero(type), type) : "all zeros");
            }
        }
    }
}
