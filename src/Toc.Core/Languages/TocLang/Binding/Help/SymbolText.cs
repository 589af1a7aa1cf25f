using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>Puts symbols into words for the editor. It binds nothing: what has not been bound is shown as it was written.</summary>
internal static class SymbolText
{
    public static SymbolInfo Describe(Symbol symbol)
    {
        var (kind, detail) = symbol switch
        {
            FieldSymbol => (SymbolKind.Field, Variable(symbol)),
            VariableSymbol variable => (variable.IsParameter ? SymbolKind.Parameter : SymbolKind.Variable, Variable(symbol)),
            VarargsSymbol => (SymbolKind.Parameter, $"{symbol.Name} : .."),
            _ => Constant(symbol),
        };
        return new(symbol.Name, kind, detail, symbol.Declaration?.Syntax.Documentation, symbol.Span);
    }

    /// <summary>A constant or global with its value: <c>x :: int = 8</c>.</summary>
    public static string WithValue(Symbol symbol, string value) =>
        $"{symbol.Name} {(symbol is VariableSymbol ? ":" : "::")} {symbol.Type} = {value}";

    public static SignatureInfo Signature(string name, ParameterList parameters, FunctionLiteral? function)
    {
        ParameterHelp[] help = [.. parameters.Select(Help)];
        string results = function is null ? "" : Results(function.Syntax);
        return new($"{name}({string.Join(", ", help.Select(one => one.Text))}){results}", help, function?.Documentation);

        ParameterHelp Help(ParameterInfo parameter) => new(
            Parameter(parameter.Name.Text, parameter.Syntax),
            function is null || parameter.Syntax.IsVarargs ? null : $"{parameter.Name.Text} = ",
            parameter.Syntax.IsVarargs ? Passing.Rest : parameter.Syntax.IsInferred ? Passing.ByName : Passing.ByPosition);
    }

    public static SignatureInfo Signature(string name, FunctionType type, string? documentation)
    {
        List<ParameterHelp> help = [.. type.Parameters.Select(parameter => new ParameterHelp(parameter.ToString()))];
        help.AddRange(type.IsVariadic ? [new("#C ..", Passing: Passing.Rest)] : []);
        string result = type.Result == TocType.Void ? "" : $" {type.Result}";
        return new($"{name}({string.Join(", ", help.Select(one => one.Text))}){result}", help, documentation);
    }

    /// <summary>A function's results as written, with a space before them.</summary>
    private static string Results(FunctionSyntax function) => function.ResultType is { } type ? $" {OneLine(type.Span)}"
        : function.NamedResults is [var first, ..] ? $" {OneLine(first.Span.To(function.NamedResults[^1].Span))}"
        : "";

    public static string Parameter(string name, DeclarationSyntax group)
    {
        string type = group.IsVarargs ? " .." : group.Type is null ? "" : $" {OneLine(group.Type.Span)}";
        string value = group.Value is not null ? $"= {OneLine(group.Value.Span)}" : group.IsInferred ? "=" : "";
        return $"{name} {new string(':', (int)group.Constness + 1)}{type}{(type.Length > 0 && value.Length > 0 ? " " : "")}{value}";
    }

    private static string Variable(Symbol symbol) => symbol.Type.HasError ? AsWritten(symbol) : $"{symbol.Name} : {symbol.Type}";

    private static (SymbolKind, string) Constant(Symbol symbol) => (symbol.Declaration?.Syntax.Value, symbol.Value) switch
    {
        (FunctionSyntax function, _) => (SymbolKind.Function, $"{symbol.Name} ::= {OneLine(function.Header)}"),
        (ForeignSyntax foreign, _) => (SymbolKind.Function, $"{symbol.Name} ::= {OneLine(foreign.Span)}"),
        (StructSyntax structure, _) => (SymbolKind.Type, $"{symbol.Name} ::= {Struct(structure)}"),
        (NamespaceSyntax, _) or (_, NamespaceValue) => (SymbolKind.Namespace, $"{symbol.Name} :: Namespace"),
        (_, FunctionLiteral template) => (SymbolKind.Function, $"{symbol.Name} ::= {OneLine(template.Syntax.Header)}"),
        (_, FunctionValue function) => (SymbolKind.Function, WithValue(symbol, function.Name)),
        (_, { } value) => (value is TypeValue ? SymbolKind.Type : SymbolKind.Constant, WithValue(symbol, ValueText.Of(value, symbol.Type))),
        (var value, _) => (value is TypeSyntax ? SymbolKind.Type : SymbolKind.Constant, AsWritten(symbol)),
    };

    private static string Struct(StructSyntax structure)
    {
        var fields = structure.Body.Statements.OfType<DeclarationSyntax>().Where(member => !member.IsConstant);
        string header = OneLine(structure.Span with { End = structure.Body.Span.Start });
        return $"{header} {{{string.Concat(fields.Select(field => $" {OneLine(field.Span)};"))} }}";
    }

    private static string AsWritten(Symbol symbol) => symbol.Declaration is { } declaration
        ? ValueText.Brief(Parameter(symbol.Name, declaration.Syntax))
        : $"{symbol.Name} : {symbol.Type}";

    private static string OneLine(Span span) => string.Join(' ', span.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
