using System.Text.Json;
using System.Text.Json.Serialization;

namespace Toc.Sandbox.Protocol;

/// <summary>In the API's JSON, <c>TimeLimit</c> is <c>time-limit</c>.</summary>
internal sealed class KebabCaseNames<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower)
    where T : struct, Enum;
