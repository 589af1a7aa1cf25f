using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Carries out <c>#if</c>, <c>#builtin</c> and the messages.</summary>
internal sealed class DirectiveBinder(Binder binder, Conversions conversions, ConstantEvaluator constants) : BinderPart(binder)
{
    private const int Linux = 1;

    private static readonly string[] BuiltinNames = ["compiling", "platform", "debug", "stdin", "stdout", "stderr"];

    /// <summary>The statements that take the place of a <c>#if</c>, or null if an error keeps it from being decided.</summary>
    public IReadOnlyList<StatementSyntax>? Choose(IfSyntax syntax, TocScope scope)
    {
        foreach (var branch in syntax.Branches)
        {
            var condition = branch.Condition is null
                ? BoundConstant.Of(branch.Span, true)
                : constants.Evaluate(conversions.ToTruth(Binder.Bind(branch.Condition, scope)), "the condition of this #if");
            if (condition is not BoundConstant { Number: { } truth })
            {
                scope.IsIncomplete = true;
                return null;
            }

            if (!truth.IsZero)
            {
                return branch.Body.Statements;
            }
        }

        return [];
    }

    public void Report(MessageSyntax syntax, TocScope scope)
    {
        if (conversions.ToConstantText(Binder.Bind(syntax.Text, scope), "this message") is { } text)
        {
            Diagnostics.ProgramMessage(syntax.Span, syntax.Directive, text);
        }
    }

    public BoundExpression Bind(BuiltinSyntax syntax, TocScope scope) =>
        conversions.ToConstantText(Binder.Bind(syntax.Name, scope), "the name of this #builtin") switch
        {
            null => new BoundError(syntax.Span),
            "compiling" => new BoundIsCompiling(syntax.Span),
            "platform" => BoundConstant.Of(syntax.Span, Linux),
            "debug" => BoundConstant.Of(syntax.Span, true),
            var name => ForeignFunctions.StandardHandle(name) is { } handle
                ? BoundConstant.Of(syntax.Span, new PointerType(TocType.U8), Constant.Address(handle, name))
                : Diagnostics.UnknownBuiltin(syntax.Name.Span, name, BuiltinNames),
        };
}
