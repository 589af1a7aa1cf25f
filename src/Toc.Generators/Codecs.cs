using Microsoft.CodeAnalysis;

namespace Toc.Generators;

/// <summary>The code that reads and writes values. Each record and list that it meets gets a pair of methods, once.</summary>
internal sealed class Codecs
{
    private readonly Dictionary<string, string> _methods = [];
    private readonly HashSet<string> _started = [];

    public IEnumerable<string> Methods => _methods.Values;

    /// <summary>An expression that takes a value from <c>reader</c>.</summary>
    /// <param name="field">The name of the field that holds it, if any.</param>
    public string Read(ITypeSymbol type, string? field = null) => type switch
    {
        _ when Primitive(type, field) is { } method => $"reader.{method}()",
        _ when type.Required() is { } required => $"reader.Flag() ? {Read(required, field)} : null",
        { TypeKind: TypeKind.Enum } => $"({Spelling(type)})reader.Choice({CountOfMembers(type)})",
        _ => $"Read{Define(type)}(reader)",
    };

    /// <summary>A statement that gives a value to <c>writer</c>.</summary>
    public string Write(ITypeSymbol type, string value, string? field = null) => type switch
    {
        _ when Primitive(type, field) is { } method => $"writer.{method}({value});",
        _ when type.Required() is { } required =>
            $"{{ writer.Flag({value} is not null); if ({value} is {{ }} present) {Write(required, "present", field)} }}",
        { TypeKind: TypeKind.Enum } => $"writer.Number((int){value});",
        _ => $"Write{Define(type)}(writer, {value});",
    };

    /// <summary>The reader's and the writer's method for the type. Most strings recur, but a field called Text seldom does.</summary>
    private static string? Primitive(ITypeSymbol type, string? field) => type.ToDisplayString() switch
    {
        "bool" => "Flag",
        "int" => "Number",
        "long" => "Long",
        "string" => field == "Text" ? "Text" : "Name",
        "string?" => "OptionalName",
        "System.TimeSpan" => "Duration",
        _ => null,
    };

    private static string Spelling(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static int CountOfMembers(ITypeSymbol choice)
    {
        List<object?> values = [.. choice.GetMembers().OfType<IFieldSymbol>().Select(member => member.ConstantValue)];
        return values.SequenceEqual(Enumerable.Range(0, values.Count).Cast<object>())
            ? values.Count
            : throw new NotSupportedException($"The members of {choice} must count up from zero.");
    }

    private string Define(ITypeSymbol type)
    {
        string name = string.Concat(type.ToDisplayString().Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
        if (_methods.ContainsKey(name))
        {
            return name;
        }

        var (read, write) = type switch
        {
            _ when !_started.Add(name) => throw new NotSupportedException($"{type} holds itself, so a message could nest without bound."),
            _ when type.Item() is { } item => OfList(item),
            INamedTypeSymbol { IsRecord: true, IsAbstract: true } record => OfCases(record.Cases()),
            INamedTypeSymbol { IsRecord: true } record => OfRecord(record),
            _ => throw new NotSupportedException($"A message cannot hold {type}."),
        };
        _methods[name] = $$"""
            public static {{Spelling(type)}} Read{{name}}(WireReader reader)
            {
            {{read}}
            }

            public static void Write{{name}}(WireWriter writer, {{Spelling(type)}} value)
            {
            {{write}}
            }
            """;
        return name;
    }

    private (string Read, string Write) OfList(ITypeSymbol item) => (
        $"var items = new {Spelling(item)}[reader.Count()]; for (int i = 0; i < items.Length; i++) items[i] = {Read(item)}; return items;",
        $"int count = value.Count; writer.Count(count); for (int i = 0; i < count; i++) {Write(item, "value[i]")}");

    private (string Read, string Write) OfRecord(INamedTypeSymbol record)
    {
        var (passed, set) = record.Fields();
        var arguments = passed.Select(field => Read(field.Type, field.Name));
        var assignments = set.Select(field => $"{field.Name} = {Read(field.Type, field.Name)}");
        return (
            $"return new({string.Join(", ", arguments)}) {{ {string.Join(", ", assignments)} }};",
            string.Join('\n', passed.Concat(set).Select(field => Write(field.Type, $"value.{field.Name}", field.Name))));
    }

    private (string Read, string Write) OfCases(List<INamedTypeSymbol> cases)
    {
        var reads = cases.Select((type, tag) => $"{(tag < cases.Count - 1 ? tag : "_")} => {Read(type)},");
        var writes = cases.Select((type, tag) => $"case {Spelling(type)} one: writer.Number({tag}); {Write(type, "one")} break;");
        return (
            $"return reader.Choice({cases.Count}) switch\n{{\n{string.Join('\n', reads)}\n}};",
            $"switch (value)\n{{\n{string.Join('\n', writes)}\ndefault: throw new global::System.Diagnostics.UnreachableException();\n}}");
    }
}
