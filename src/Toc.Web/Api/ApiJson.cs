using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Toc.Core.Tooling.Listings;

namespace Toc.Web.Api;

/// <summary>
/// The JSON of the API and the hub. That of programs and listings is generated at build time, as they are large and sent at every
/// keystroke; any other type needs no mention here.
/// </summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, PropertyNameCaseInsensitive = true)]
[JsonSerializable(typeof(ProgramRequest))]
[JsonSerializable(typeof(RunRequest))]
[JsonSerializable(typeof(RunResponse))]
[JsonSerializable(typeof(DebugRequest))]
internal sealed partial class ApiJson : JsonSerializerContext
{
    public static JsonSerializerOptions Everything => field ??= new(Default.Options)
    {
        TypeInfoResolver = JsonTypeInfoResolver.Combine(Default, new DefaultJsonTypeInfoResolver()).WithAddedModifier(Shape),
    };

    /// <summary>Says what the core's types cannot, as they know nothing of JSON.</summary>
    public static void Shape(JsonTypeInfo type)
    {
        foreach (var property in type.Properties)
        {
            if (property.PropertyType.IsEnum && !property.PropertyType.IsDefined(typeof(JsonConverterAttribute), inherit: false))
            {
                property.CustomConverter = new JsonStringEnumConverter(JsonNamingPolicy.CamelCase);
            }
            else if (type.Type == typeof(IrStage) && property.Name is "functions" or "skipped" or "remarks")
            {
                property.ShouldSerialize = (_, value) => value is not (null or false);
            }
        }
    }
}
