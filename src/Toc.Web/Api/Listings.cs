using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace Toc.Web.Api;

/// <summary>
/// The table of listings, and their part of a reply. A line here gives a listing its name in <c>emit</c>, and its field in the API,
/// the hub, the OpenAPI document and the page's types.
/// </summary>
internal abstract record Listings
{
    [MadeBy<AstListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<AstNode>? Ast => Of<AstNode>();

    [MadeBy<IrListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<IrStage>? Ir => Of<IrStage>();

    [MadeBy<HintListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<Hint>? Hints => Of<Hint>();

    [MadeBy<NoteListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<DiagnosticView>? Notes => Of<DiagnosticView>();

    [MadeBy<AsmListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<IrFunction>? Asm => Of<IrFunction>();

    [MadeBy<ProfileListing>, JsonIgnore(Condition = WhenWritingNull)] public IReadOnlyList<LineCount>? Profile => Of<LineCount>();

    public static IReadOnlyDictionary<string, Question> ByName { get; } = new OrderedDictionary<string, Question>(
        from property in typeof(Listings).GetProperties()
        from maker in property.GetCustomAttributes<MadeByAttribute>()
        select KeyValuePair.Create(JsonNamingPolicy.CamelCase.ConvertName(property.Name), maker.Question));

    [JsonIgnore]
    public Findings? Findings { get; init; }

    private IReadOnlyList<T>? Of<T>() => Findings?.Answer<IReadOnlyList<T>>();

    [AttributeUsage(AttributeTargets.Property)]
    private abstract class MadeByAttribute(Question question) : Attribute
    {
        public Question Question => question;
    }

    private sealed class MadeByAttribute<T>() : MadeByAttribute(new T())
        where T : Question, new();
}
