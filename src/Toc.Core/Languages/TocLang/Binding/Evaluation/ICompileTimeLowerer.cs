using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Evaluation;

/// <summary>All that binding may ask of lowering. It can tell it nothing, so the code cannot depend on how far binding has got.</summary>
internal interface ICompileTimeLowerer
{
    /// <summary>
    /// A function that computes an expression once. It gives a number's bits, a float's as an f64; for anything else, the
    /// address of the values in its frame.
    /// </summary>
    Function LowerInitializer(BoundExpression expression);

    /// <summary>A function that runs a statement once.</summary>
    Function LowerStatement(BoundBlock statement);

    FunctionValue? FunctionWithHandle(long handle);

    /// <summary>The type, namespace or template that lowered code knows by a handle.</summary>
    ConstantValue? CompileOnlyValue(long handle, TocType type);
}
