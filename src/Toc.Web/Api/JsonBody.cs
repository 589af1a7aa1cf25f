using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Features;
using Toc.Web.Admission;

namespace Toc.Web.Api;

/// <summary>Reads a request's body in place of the framework's binding, whose refusals name no field.</summary>
internal static class JsonBody
{
    private const string Whole = "body";

    /// <exception cref="RefusedException">It is too large, or not JSON of that shape.</exception>
    public static async Task<T> ReadBodyAsync<T>(this HttpContext context, JsonTypeInfo<T> shape)
    {
        // Another site's form cannot send this type, so it cannot spend a visitor's share of the server.
        if (!context.Request.HasJsonContentType())
        {
            throw RefusedException.NotJson();
        }

        // The server's own limit would hang up on a client that is still sending, which then never sees the answer.
        int limit = context.RequestServices.GetRequiredService<RequestLimits>().MessageBytes;
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
        {
            size.MaxRequestBodySize = null;
        }

        var body = context.Request.BodyReader;
        var buffer = (await ReadAsync(body, limit + 1, context.RequestAborted)).Buffer;
        try
        {
            return buffer.Length > limit
                ? throw RefusedException.TooLarge(Whole, $"is too large: the limit is {limit} bytes")
                : await JsonSerializer.DeserializeAsync(PipeReader.Create(buffer), shape)
                    ?? throw RefusedException.Invalid(Whole, "must be an object");
        }
        catch (JsonException exception)
        {
            string place = $"line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}";
            throw RefusedException.Invalid(FieldAt(exception.Path), $"has the wrong type or is not valid JSON ({place})");
        }
        finally
        {
            body.AdvanceTo(buffer.End);
        }
    }

    private static async Task<ReadResult> ReadAsync(PipeReader body, int bytes, CancellationToken aborted)
    {
        try
        {
            return await body.ReadAtLeastAsync(bytes, aborted);
        }
        catch (BadHttpRequestException exception)
        {
            throw new RefusedException(exception.StatusCode, $"'{Whole}' did not arrive whole.");
        }
    }

    /// <summary>The path of an unknown property is the client's own text, and could be anything.</summary>
    private static string FieldAt(string? path) => path is ['$', '.', .. { Length: < 64 } field] ? field : Whole;
}
