using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Diagnostics;

/// <summary>What can be wrong with classes, variables, constants and method headings.</summary>
internal static class DeclarationDiagnostics
{
    public static RelatedLocation[] See(Span span, string message) => span.IsInUserCode ? [new(span, message)] : [];

    /// <summary>Reports an error, and gives the node that stands for the faulty code from then on.</summary>
    public static BoundError Fail(this DiagnosticBag bag, Span span, string code, Advice message)
    {
        bag.Error(span, code, message);
        return new(span);
    }

    public static void UnknownClass(this DiagnosticBag bag, Span span, string name, IEnumerable<string> classes) =>
        bag.Error(span, "unknown-class", $"There is no class '{name}'."
            + bag.DidYouMean(span, name, classes.Concat(["Any", "Top", .. SyntaxFacts.Keywords.Keys]))
            + (name is "bool" ? new Advice(" Write 'boolean'.", Fix.Replace(span, "boolean")) : ""));

    public static void SideDefinedTwice(this DiagnosticBag bag, Span span, string side, Span earlier) =>
        bag.Error(span, "side-defined-twice", new(
                $"'{side}' is already defined. To add to it, write '{side} extension Name'.", Fix.Insert(span.AtEnd, " extension More")),
            See(earlier, "The earlier definition."));

    public static void CircularInheritance(this DiagnosticBag bag, Span span, string heir, string super) =>
        bag.Error(span, "circular-inheritance", heir == super
            ? $"{heir} cannot inherit from itself."
            : $"{heir} cannot inherit from {super}, because {super} already inherits from {heir}.");

    public static void SealedLibraryClass(this DiagnosticBag bag, Span span, string name, string[] allowed) =>
        bag.Error(span, "sealed-library-class", $"A program can extend the library's {name}, but not inherit from it. "
            + $"It can inherit from {string.Join(", ", allowed)}.");

    public static void LibraryClassCannotInherit(this DiagnosticBag bag, Span span, string heir, string super) =>
        bag.Error(span, "sealed-library-class", $"The library's {heir} cannot be made to inherit from {super}.");

    public static void BehaviourHasVariables(this DiagnosticBag bag, Span span, string behaviour, Symbol variable) =>
        bag.Error(span, "behaviour-has-variables",
            $"A class object behaves as an instance of {behaviour} here, so those cannot have variables such as '{variable.Name}'.",
            variable.Span == span ? [] : See(variable.Span, "The variable."));

    public static void PosingAsLibraryClass(this DiagnosticBag bag, Span span, string name) =>
        bag.Error(span, "bad-posing", $"A class can only pose as one of the program's own, and {name} is the library's.");

    public static void SecondPoser(this DiagnosticBag bag, Span span, string name, ClassSymbol earlier) =>
        bag.Error(span, "bad-posing", new(
                $"{earlier.Name} already poses as {name}; pose as {earlier.Name} instead.",
                Fix.Replace(span.TakeLast(name.Length), earlier.Name)),
            See(earlier.Span, "The other poser."));

    public static BoundError NoSuchSide(this DiagnosticBag bag, Span span, TomType operand) =>
        bag.Fail(span, "no-such-side", operand is Side
            ? $"This would be the class of {operand}, and meta-classes are not available."
            : $"{operand} is not a class, so it has no class side or instance side.");

    public static BoundError BadVariableType(this DiagnosticBag bag, Span span, TomType type) =>
        bag.Fail(span, "bad-variable-type", type is TupleType ? "No variable or constant has a tuple type; declare one for each element."
            : type == TomType.Void ? "No variable, constant or argument can be void."
            : "Only an argument can be dynamic.");

    public static BoundError BadTupleElement(this DiagnosticBag bag, Span span, TomType type) =>
        bag.Fail(span, "bad-tuple-element", $"An element of a tuple cannot be {type}.");

    public static void NothingToRedeclare(this DiagnosticBag bag, Span span, string what) =>
        bag.Error(span, "nothing-to-redeclare",
            $"'redeclare' only changes the object types of something inherited, and there is no inherited {what}.");

    public static void SelectorDefinedTwice(this DiagnosticBag bag, Span span, MethodSymbol earlier) =>
        bag.Error(span, "selector-defined-twice",
            $"'{earlier.Heading}' is already defined here. In a selector all object types count as one.",
            See(earlier.Span, "The earlier definition."));

    public static void DynamicResult(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "dynamic-result", "Only the library's methods can have a dynamic result.");

    public static void OptionalFirstPart(this DiagnosticBag bag, MethodPartSyntax part) =>
        bag.Error(part.Default!.Span, "optional-first-part", new(
            "The first part of a method is never optional, so it takes no default.", Fix.Remove(part.Names?.Span.AtEnd.To(part.Span))));

    public static void MissingBody(this DiagnosticBag bag, Span span, string name, Span method) =>
        bag.Error(span, "missing-body", new(
            $"'{name}' needs a body. If subclasses are to supply it, mark it 'deferred'.", Fix.Insert(method.AtStart, "deferred ")));

    public static void UnwantedBody(this DiagnosticBag bag, Span span, string qualifier, Span method, Span body) =>
        bag.Error(span, "unwanted-body", new(
            $"A '{qualifier}' method has no body; end its heading with ';'.",
            Fix.Remove(method.Find(qualifier)?.WithBlanksAfter()),
            Fix.Of("Remove the body", (body.WithBlanksBefore(), ";"))));

    public static void NamesDoNotFit(this DiagnosticBag bag, Span span, TomType type) =>
        bag.Error(span, "names-do-not-fit", type is TupleType tuple
            ? $"{type} needs a name for each of its {tuple.Elements.Length} elements, in parentheses."
            : type == TomType.Void ? "A void method has no result to name." : $"{type} is not a tuple, so it takes a single name.");

    public static void SelfAsArgument(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "self-as-argument", "'self' can name a result, but not an argument.");

    public static void NotConstant(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "not-constant", "This must be a constant expression, made of constants, operators and casts.");

    public static BoundError CircularConstant(this DiagnosticBag bag, Span span, string name) =>
        bag.Fail(span, "circular-constant", $"The value of '{name}' depends on itself.");

    public static void ConstantDivisionByZero(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "division-by-zero", "This constant expression divides by zero.");

    public static void NoMain(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "no-main", "The program has no place to start: one class must have the class method 'int main Array argv'.");

    public static void SecondMain(this DiagnosticBag bag, Span span, Span earlier) =>
        bag.Error(span, "second-main", "Only one class may define 'main', and a script counts as one.", See(earlier, "The other one."));
}
