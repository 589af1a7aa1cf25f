using System.Text.Json;
using System.Text.Json.Serialization;

namespace Toc.Sandbox.Protocol;

/// <summary>In the API's JSON, <c>EnumMember</c> is <c>enumMember</c>.</summary>
internal sealed class CamelCaseNames<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
    where T : struct, Enum;

/// <summary>In the API's JSON, <c>TimeLimit</c> is <c>time-limit</c>.</summary>
internal sealed class KebabCaseNames<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower)
    where T : struct, Enum;
