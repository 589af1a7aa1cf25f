using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Toc.Core.Debugging;
using Toc.Core.Inspection;
using Toc.Core.Ir.Passes;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Hub;

namespace Toc.Web.Tests.Hub;

/// <summary>Writes the page's types from what the hub's serializer knows of the server's.</summary>
internal sealed class TypeScriptProtocol
{
    private static readonly Dictionary<Type, string> PageNames = new()
    {
        [typeof(Verdict)] = "Status",
        [typeof(AnalysisReply)] = "Analysis",
        [typeof(DoneEvent)] = "Outcome",
        [typeof(LimitsResponse)] = "Limits",
        [typeof(ObjectView)] = "MemoryObject",
    };

    private readonly OrderedDictionary<Type, string> _declarations = [];

    public static string Generate()
    {
        var protocol = new TypeScriptProtocol();
        Type[] roots =
        [
            typeof(AnalysisReply), typeof(InspectionEvent), typeof(RunEvent), typeof(LimitsResponse), typeof(FormatReply),
            typeof(DebugReply), typeof(Move), typeof(LineCount),
        ];
        Array.ForEach(roots, root => protocol.Spell(root));
        string[] questions =
        [
            .. from method in typeof(PlaygroundHub).GetMethods()
               where method.ReturnType.GenericTypeArguments is [{ IsGenericType: true } reply]
                   && reply.GetGenericTypeDefinition() == typeof(HelpReply<>)
               select $"{method.Name}: {protocol.Spell(method.ReturnType.GenericTypeArguments[0].GenericTypeArguments[0])}",
        ];
        return $"""
            // Generated from the server's types by PageProtocolTests: change those and run it. docs/api.md says what the fields mean.
            // biome-ignore-all format: generated

            export const passes: readonly string[] = [{string.Join(", ", Pass.All.Select(pass => Literal(pass.Name)))}];

            {Union("Emit", Listings.ByName.Keys.Select(Literal))}

            /** What each language-help method of the hub answers, when it has an answer. */
            {Interface("HelpResults", questions)}

            {string.Join("\n\n", protocol._declarations.Values)}

            """.ReplaceLineEndings("\n");
    }

    private static string Union(string name, IEnumerable<string> cases) =>
        $"export type {name} ={string.Concat(cases.Select(one => $"\n  | {one}"))};";

    private static string Interface(string name, IEnumerable<string> fields) =>
        $"export interface {name} {{\n{string.Concat(fields.Select(field => $"  readonly {field};\n"))}}}";

    /// <summary>As it is written inside an object, which is where the API's naming applies.</summary>
    private static string Literal(object member)
    {
        object holder = Activator.CreateInstance(typeof(Tuple<>).MakeGenericType(member.GetType()), member)!;
        return JsonSerializer.SerializeToElement(holder, ApiJson.Everything).GetProperty("item1").GetRawText();
    }

    private static IEnumerable<Type> CasesOf(Type union) => union.Assembly.GetTypes().Where(type => type.BaseType == union);

    private static IEnumerable<JsonPropertyInfo> FieldsOf(Type type) =>
        ApiJson.Everything.GetTypeInfo(type).Properties.Where(field => field.Get is not null);

    private static string KindOf(Type streamItem)
    {
        var constructor = streamItem.GetConstructors().Single();
        object blank = constructor.Invoke(new object?[constructor.GetParameters().Length]);
        return Literal(streamItem.GetProperty("Kind")!.GetValue(blank)!);
    }

    private string Spell(Type type) => type switch
    {
        _ when type == typeof(string) || type == typeof(ReadOnlyMemory<byte>) => "string",
        _ when type == typeof(bool) => "boolean",
        { IsPrimitive: true } => "number",
        _ when Nullable.GetUnderlyingType(type) is { } required => Spell(required),
        { GenericTypeArguments: [var item] } => $"readonly {Spell(item)}[]",
        { GenericTypeArguments: [var key, var value] } => $"Readonly<Record<{Spell(key)}, {Spell(value)}>>",
        _ => Declare(type),
    };

    private string Declare(Type type)
    {
        string name = PageNames.GetValueOrDefault(type, type.Name.Replace("View", "", StringComparison.Ordinal));
        if (_declarations.TryAdd(type, ""))
        {
            _declarations[type] = type switch
            {
                { IsEnum: true } => Union(name, Enum.GetValues(type).Cast<object>().Select(Literal)),
                { IsAbstract: true } => Union(name, CasesOf(type).Select(Spell)),
                _ => Interface(name, [.. FieldsOf(type).Select(field => Field(type, field))]),
            };
        }

        return name;
    }

    private string Field(Type owner, JsonPropertyInfo field)
    {
        string type = field is { Name: "kind", DeclaringType.IsAbstract: true } ? KindOf(owner) : Spell(field.PropertyType);
        bool isOptional = field.ShouldSerialize is not null || field.AttributeProvider!.IsDefined(typeof(JsonIgnoreAttribute), false);
        return isOptional ? $"{field.Name}?: {type}" : $"{field.Name}: {type}{(field.IsGetNullable ? " | null" : "")}";
    }
}
