using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using static Toc.Core.Languages.TocLang.Binding.Diagnostics.Reporting;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>About names, declarations, types and structs.</summary>
internal static class DeclarationDiagnostics
{
    public static BoundError DiscardHasNoValue(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "discard-has-no-value", "'_' only discards a value in a declaration; it cannot be used in an expression.");

    public static BoundError NeedsInclude(this DiagnosticBag bag, NameSyntax name, string path) =>
        bag.Fail(name.Span, "undeclared-name", new(
            $"'{name.Text}' is not declared. It comes with #include \"{path}\";",
            CommonFixes.AddImport(name.Span.File!, $"#include \"{path}\";", comment: "//")));

    public static BoundError UsedBeforeDeclaration(this DiagnosticBag bag, Span span, Symbol symbol) => bag.Fail(
        span,
        "used-before-declaration",
        $"'{symbol.Name}' is used before its declaration. A name belongs to its whole block, and hides any outer one from the start.",
        DeclaredAt(symbol.Span));

    public static void DependsOnItself(this DiagnosticBag bag, Span span, Symbol symbol) =>
        bag.Error(span, "cyclic-declaration", $"'{symbol.Name}' depends on itself.", DeclaredAt(symbol.Span));

    public static BoundError CapturedVariable(this DiagnosticBag bag, Span span, Symbol variable) => bag.Fail(
        span,
        "captured-variable",
        $"'{variable.Name}' is a variable of the code around this function, and toc has no closures. Pass it as an argument.",
        DeclaredAt(variable.Span));

    public static BoundError AmbiguousName(this DiagnosticBag bag, NameSyntax name, Span first, Span second) => bag.Fail(
        name.Span,
        "ambiguous-name",
        $"'{name.Text}' has two meanings in one scope.",
        new RelatedLocation(first, "One comes from here."),
        new RelatedLocation(second, "The other comes from here."));

    public static BoundError CannotUse(this DiagnosticBag bag, BoundExpression target) => bag.Fail(
        target.Span,
        "bad-use",
        $"'use' takes a namespace, a struct or a pointer to a struct, but this is {Describe(target.Type)}.");

    public static BoundError UseNeedsPath(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "bad-use", "'use' takes a name or a dotted path, such as 'window.size'.");

    public static void UseOfSeveralNames(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-use", "A declaration with 'use' has only one name.");

    public static BoundError NeedsToBeConstant(this DiagnosticBag bag, NameSyntax name, TocType type) => bag.Fail(
        name.Span,
        "compile-only-type",
        new(
            $"'{name.Text}' would hold {Describe(type)}, which exists only while compiling. Make it a constant with '::'.",
            name.Span.Next("::") is null ? Fix.Replace(name.Span.Next(":"), "::") : null));

    public static BoundError ConstantPointer(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "constant-pointer", "A constant cannot be a pointer.");

    public static void NeedsValue(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Error(span, "missing-value", $"{type} has no zero, so this constant needs a value.");

    public static BoundError CountMismatch(this DiagnosticBag bag, BoundExpression value, int count, string noun) =>
        bag.Fail(value.Span, "count-mismatch", $"This gives {Count(value.Type.Values.Count, "value")} for {Count(count, noun)}.");

    public static BoundError TypeCountMismatch(this DiagnosticBag bag, Span span, TupleType types, int names) =>
        bag.Fail(span, "count-mismatch", $"This gives {types.Members.Count} types for {Count(names, "name")}. A tuple cannot be stored.");

    public static void BadMain(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-main", "'main' must be a constant function without parameters: main ::= fn() { }");

    public static void ShowValue(this DiagnosticBag bag, Symbol symbol, string value) =>
        bag.Info(symbol.Span, "value", SymbolText.WithValue(symbol, value));

    public static BoundError NotAType(this DiagnosticBag bag, BoundExpression value) =>
        bag.Fail(value.Span, "not-a-type", $"Expected a type, but this is {Describe(value.Type)}.");

    public static BoundError MisplacedType(this DiagnosticBag bag, Span span, TocType type) => bag.Fail(span, "misplaced-type", type switch
    {
        StructTemplateType => $"'{type}' has parameters, so it is a type only with its arguments: {type}(...).",
        TupleType => "A tuple cannot be stored. It is only the type of several results, or of as many names.",
        _ => "Nothing has the type void. It stands only after '&', or as a function's result.",
    });

    public static BoundError NamespaceResult(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "misplaced-type", "A function cannot return a namespace.");

    public static BoundError HasNoType(this DiagnosticBag bag, BoundExpression operand) =>
        bag.Fail(operand.Span, "bad-typeof", "'typeof' cannot be applied to a tuple, varargs or a template.");

    public static BoundError MeasureOfValue(this DiagnosticBag bag, BoundExpression value, TokenKind op) =>
        bag.Fail(value.Span, "not-a-type", new(
            $"'{op.Text()}' takes a type. For a value, write '{op.Text()} typeof ...'.", Fix.Insert(value.Span.AtStart, "typeof ")));

    public static BoundError HasNoSize(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Fail(span, "compile-only-type", $"{type} exists only while compiling, so it has no size or alignment.");

    public static BoundError TooLarge(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Fail(span, "too-large", $"{type} is too large to be computed while compiling.");

    public static BoundError NegativeLength(this DiagnosticBag bag, Span span, long length) =>
        bag.Fail(span, "negative-length", $"An array's length cannot be negative, but this is {length}.");

    public static BoundError BadStructParameter(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "bad-struct-parameter", "A struct's parameter is a constant with a type or a default, such as 't :: Type'.");

    public static void NotInStruct(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "misplaced-statement", "A struct holds only declarations and #if.");

    public static void FieldInitializer(this DiagnosticBag bag, DeclarationSyntax field) =>
        bag.Error(field.Value!.Span, "field-initialiser", new(
            "A field cannot have an initialiser; it starts as zero. For a constant, write '::'.",
            Fix.Of("Remove the initialiser", (field.Type?.Span.AtEnd.To(field.Value.Span), "")),
            Fix.Of("Make it a constant", (field.Names[^1].Span.Next(":"), "::"))));

    public static void ContainsItself(this DiagnosticBag bag, Span span, TocStructType structure) =>
        bag.Error(span, "struct-contains-itself", $"The size of {structure} depends on itself. Use a pointer or a slice instead.");

    public static void UsedFieldNeedsStruct(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Error(span, "bad-use", $"A field with 'use' must be a struct, but this is {type}.");

    public static void PromotedNameClashes(this DiagnosticBag bag, Span span, string name, Span other) => bag.Error(
        span,
        "redeclared-name",
        $"This brings in '{name}', which the struct has already.",
        new RelatedLocation(other, "The other one."));
}
