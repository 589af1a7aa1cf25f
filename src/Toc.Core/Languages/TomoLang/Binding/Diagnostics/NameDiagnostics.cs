using Toc.Core.Languages.TomoLang.Binding.Model;

namespace Toc.Core.Languages.TomoLang.Binding.Diagnostics;

/// <summary>What the binder reports about names, definitions and files.</summary>
internal static class NameDiagnostics
{
    /// <summary>What people bring from other languages, and Tomo's word for it.</summary>
    private static readonly Dictionary<string, string> ForeignWords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["true"] = "yes",
        ["false"] = "no",
        ["null"] = "none",
        ["nil"] = "none",
        ["None"] = "none",
        ["input"] = "ask",
        ["println"] = "say",
        ["string"] = "Text",
        ["str"] = "Text",
        ["float"] = "Num",
        ["double"] = "Num",
        ["boolean"] = "Bool",
    };

    /// <summary>Other languages' members, and the Tomo member that does the same for the types that have it.</summary>
    private static readonly Dictionary<string, string> ForeignMembers = new()
    {
        ["append"] = "insert",
        ["push"] = "insert",
        ["add"] = "insert",
        ["extend"] = "insert_all",
        ["len"] = "length",
        ["size"] = "length",
        ["count"] = "length",
        ["contains"] = "has",
        ["includes"] = "has",
        ["strip"] = "trim",
    };

    /// <summary>A pointer to a symbol's declaration, unless it is built in.</summary>
    public static RelatedLocation[] Where(Symbol? symbol, string message) =>
        symbol?.Definition.IsInUserCode == true ? [new(symbol.Definition, message)] : [];

    public static void UnknownName(this DiagnosticBag bag, Span name, IEnumerable<string> visible) =>
        bag.Error(name, "undeclared-name", $"'{name.Text}' is not declared." + name.Text switch
        {
            "len" => new Advice(
                " Lists, tables and texts have a '.length'.",
                name.OnlyArgument() is { Length: > 0 } items
                    ? Fix.Replace(WholeCall(name, items), items.IsOperand() ? $"{items.Text}.length" : $"({items.Text}).length")
                    : null),
            "range" => new Advice(
                " Write 'for i in 3' to count from 1 to 3, or 'for i in (0).to(2)'.",
                name.OnlyArgument() is { Length: > 0 } count
                    ? [Fix.Replace(WholeCall(name, count), $"(0).to({OneLess(count)})"), Fix.Replace(WholeCall(name, count), count.Text)]
                    : []),
            _ => bag.Suggestion(name, visible),
        });

    /// <param name="use">The whole statement.</param>
    public static void NeedsUse(this DiagnosticBag bag, Span name, string use) =>
        bag.Error(name, "undeclared-name", new(
            $"'{name.Text}' is not declared. It comes with '{use}'.", CommonFixes.AddImport(name.File!, use, comment: "#")));

    public static void AssignsUndeclared(this DiagnosticBag bag, Span name, IEnumerable<string> visible) =>
        bag.Error(name, "undeclared-name",
            $"'{name.Text}' is not declared." + bag.DidYouMean(name, name.Text, visible)
                + new Advice(" To declare it, write ':=' in place of '='.", Fix.Replace(name.Next("="), ":=")));

    public static void UnknownMemberOf(this DiagnosticBag bag, Span name, TomoType owner, IEnumerable<string> members) =>
        bag.Error(name, "unknown-member", $"{owner} has no member '{name.Text}'."
            + (ForeignMembers.TryGetValue(name.Text, out string? word) && bag.WantsAdvice && members.Contains(word)
                ? new($" Tomo's word is '{word}'.",
                    Fix.Replace(word == "length" && name.Next("()") is { } call ? name.To(call) : name, word))
                : bag.DidYouMean(name, name.Text, members)));

    public static void UnknownType(this DiagnosticBag bag, Span name, IEnumerable<string> types) =>
        bag.Error(name, "unknown-type", $"There is no type '{name.Text}'." + bag.Suggestion(name, types));

    public static void NeedsQualifying(this DiagnosticBag bag, Span name, NamedType owner) =>
        bag.Error(name, "undeclared-name", new(
            $"'{name.Text}' is not declared here. It belongs to {owner}: write '{owner}.{name.Text}'.", Fix.Wrap($"{owner}.", name, "")));

    public static void NameTaken(this DiagnosticBag bag, Span name, Symbol earlier) =>
        bag.Error(name, "redeclared-name", earlier switch
        {
            { Definition.IsInUserCode: false } => $"'{name.Text}' is a built-in name, which a declaration cannot reuse.",
            VariableSymbol { Kind: not VariableKind.Constant } => new Advice(
                $"'{name.Text}' is already declared. Assign to it with '=', or choose another name.",
                name.Behind().Text.IsWhiteSpace() ? Fix.Replace(name.Next(":="), "=") : null),
            _ => $"'{name.Text}' is already declared.",
        }, Where(earlier, "The earlier declaration."));

    public static void RedeclaredAsOtherType(this DiagnosticBag bag, Span name, VariableSymbol earlier, TomoType type) =>
        bag.Error(name, "redeclared-name",
            $"'{name.Text}' is already declared as {earlier.Type}, so it cannot be declared again as {type}.",
            Where(earlier, "The earlier declaration."));

    public static BoundError UsedBeforeDeclaration(this DiagnosticBag bag, Span name, Symbol symbol) =>
        bag.Fail(name, "used-before-declaration",
            $"'{symbol.Name}' has no value yet: top-level code runs in order, and its declaration is not finished.",
            Where(symbol, "It is declared here."));

    public static void Circular(this DiagnosticBag bag, Span name) =>
        bag.Error(name, "circular-definition", $"The type of '{name.Text}' depends on itself; write out the types that are inferred here.");

    public static void ContainsItself(this DiagnosticBag bag, Span name, TomoType type) =>
        bag.Error(name, "contains-itself",
            $"{type} contains itself, so it would have no end. Hold the inner one by a pointer, as in '@{type}?'.");

    public static BoundError NotAValue(this DiagnosticBag bag, Span span, Symbol symbol) =>
        bag.Fail(span, "not-a-value", $"'{symbol.Name}' is {(symbol is TypeSymbol ? "a type" : "a file")}, not a value.");

    public static void NotAType(this DiagnosticBag bag, Span span) => bag.Error(span, "not-a-type", $"'{span.Text}' is not a type.");

    public static void NotALang(this DiagnosticBag bag, Span name) =>
        bag.Error(name, "not-a-lang", $"'{name.Text}' is not a 'lang' type, so it has no text literals.");

    public static BoundError NotAField(this DiagnosticBag bag, Span name, Span value, TomoType owner, bool isMethod) =>
        bag.Fail(name, "not-a-field", isMethod
            ? new Advice($"'{name.Text}' is a method; call it, as in '.{name.Text}()'.", Fix.Wrap("", name, "()"))
            : new($"'{name.Text}' is a constant of the type, not a field; write '{owner}.{name.Text}'.", Fix.Replace(value, $"{owner}")));

    public static void PrivateMember(this DiagnosticBag bag, Span name, string owner, Symbol member) =>
        bag.Error(name, "private-member", $"'{name.Text}' is private to {owner}.", Where(member, "It is declared here."));

    public static void NotAtTopLevel(this DiagnosticBag bag, Span span, string what) =>
        bag.Error(span, "not-at-top-level", $"{what} can only stand at the top level of a file.");

    public static void NestedFunction(this DiagnosticBag bag, Span definition, Span name) =>
        bag.Error(name, "not-at-top-level", new(
            $"A named function can only stand at the top level; here, use a lambda: '{name.Text} := func(...)'.",
            Fix.Replace(definition.AtStart.To(name), $"{name.Text} := func")));

    public static void NotAMember(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "not-a-member",
            "Only functions, constants and 'convert's can stand under a type; its fields go in its parentheses.");

    public static void BadConvertTarget(this DiagnosticBag bag, Span span, TomoType target) =>
        bag.Error(span, "bad-convert-target", $"A 'convert' must give a struct, an enum, a lang or Text, not {target}.");

    public static void DefaultOutOfScope(this DiagnosticBag bag, Span span, Symbol local) =>
        bag.Error(span, "default-out-of-scope",
            $"This table's default mentions '{local.Name}', which is not in scope here.",
            Where(local, "It is declared here."));

    public static void UnknownModule(this DiagnosticBag bag, Span target, IEnumerable<string> modules, bool hasFile) =>
        bag.Error(target, "needs-c", target.Text is "commands" or "shell" or "pthreads"
            ? $"The module '{target.Text}' is not available: the playground cannot start processes or threads."
            : $"There is no module '{target.Text}'; the playground has {string.Join(", ", modules)}."
                + (target.Text.EndsWith(".tm", StringComparison.Ordinal) || hasFile
                    ? new Advice($" For a file of this program, write '{AsPath(target)}'.", Fix.Replace(target, AsPath(target)))
                    : bag.DidYouMean(target, target.Text, modules)));

    public static void UseCycle(this DiagnosticBag bag, Span target, string file) =>
        bag.Error(target, "use-cycle",
            $"'{file}' already uses this file, directly or through others; files cannot use each other in a circle.");

    public static void ImportConflict(this DiagnosticBag bag, Span target, Symbol earlier, Symbol later) =>
        bag.Error(target, "import-conflict", $"This file brings in a second meaning for '{later.Name}'.",
            [.. Where(earlier, "The first meaning."), .. Where(later, "The second meaning.")]);

    public static void MainReturnsValue(this DiagnosticBag bag, Span name, TomoType result) =>
        bag.Error(name, "main-returns-value", $"'main' cannot return {result}; to end with an exit code, call 'exit(code=...)'.");

    public static void UnknownTag(this DiagnosticBag bag, Span name, EnumType type) =>
        bag.Error(name, "unknown-tag",
            $"{type} has no tag '{name.Text}'." + bag.DidYouMean(name, name.Text, type.Tags.Select(tag => tag.Name)));

    public static BoundError UnknownLabel(this DiagnosticBag bag, Span label, IEnumerable<string> labels) =>
        bag.Fail(label, "unknown-label",
            $"No loop around this has the variable or keyword '{label.Text}'." + bag.DidYouMean(label, label.Text, labels));

    public static void UnknownKeyword(this DiagnosticBag bag, Span keyword, Callable callee) =>
        bag.Error(keyword, "unknown-keyword", $"'{callee.Name}' has no parameter '{keyword.Text}'."
            + bag.DidYouMean(keyword, keyword.Text, callee.Type.Parameters.Select(parameter => parameter.Name)),
            Where(callee.Symbol, "It is declared here."));

    public static void RepeatedKeyword(this DiagnosticBag bag, Span keyword) =>
        bag.Error(keyword, "repeated-keyword", $"The parameter '{keyword.Text}' already has an argument.");

    public static void SurplusArgument(this DiagnosticBag bag, Span span, Callable callee) =>
        bag.Error(span, "surplus-argument", $"There is no parameter left for this argument in {callee.Type.Declaration(callee.Name)}."
            + (callee.Type.Parameters.Any(p => p.Name.StartsWith('_')) ? " Those that start with '_' are passed only by keyword." : ""),
            Where(callee.Symbol, "It is declared here."));

    public static void MissingArguments(this DiagnosticBag bag, Span call, Callable callee, IEnumerable<Parameter> missing) =>
        bag.Error(call, "missing-argument", $"This call of '{callee.Name}' gives nothing for '{string.Join("', '", missing)}'.",
            Where(callee.Symbol, "It is declared here."));

    private static Advice Suggestion(this DiagnosticBag bag, Span name, IEnumerable<string> candidates) =>
        ForeignWords.TryGetValue(name.Text, out string? word)
            ? new($" Tomo's word is '{word}'.", Fix.Replace(name, word))
            : bag.DidYouMean(name, name.Text, candidates);

    private static Span WholeCall(Span callee, Span argument) => callee with { End = argument.End + 1 };

    private static string OneLess(Span count) =>
        int.TryParse(count.Text, out int number) ? $"{number - 1}" : count.IsOperand() ? $"{count.Text} - 1" : $"({count.Text}) - 1";

    private static string AsPath(Span file) => file.Text.EndsWith(".tm", StringComparison.Ordinal) ? $"./{file.Text}" : $"./{file.Text}.tm";
}
