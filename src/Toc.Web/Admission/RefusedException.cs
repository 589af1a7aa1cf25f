using System.Globalization;

namespace Toc.Web.Admission;

/// <summary>A request that will not be served. The message is a sentence for the user, and never quotes the request.</summary>
internal sealed class RefusedException(int status, string message) : Exception(message)
{
    public int Status { get; } = status;

    /// <summary>The part of the request at fault, such as <c>files[1].name</c>.</summary>
    public string? Field { get; private init; }

    public TimeSpan? RetryAfter { get; init; }

    /// <param name="complaint">What follows the field's name in the sentence.</param>
    public static RefusedException Invalid(string field, string complaint) =>
        new(StatusCodes.Status400BadRequest, $"'{field}' {complaint}.") { Field = field };

    /// <inheritdoc cref="Invalid"/>
    public static RefusedException TooLarge(string field, string complaint) =>
        new(StatusCodes.Status413PayloadTooLarge, $"'{field}' {complaint}.") { Field = field };

    public static RefusedException TooManyAtOnce() =>
        new(StatusCodes.Status429TooManyRequests, "Too many requests at once: wait for a reply first.");

    public static RefusedException NotJson() => new(StatusCodes.Status415UnsupportedMediaType, "'Content-Type' must be application/json.");

    /// <summary>As an RFC 9457 body.</summary>
    public IResult ToProblem(HttpResponse response)
    {
        if (RetryAfter is { } wait)
        {
            response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
        }

        return Field is null
            ? Results.Problem(Message, statusCode: Status)
            : Results.ValidationProblem(new Dictionary<string, string[]> { [Field] = [Message] }, Message, statusCode: Status);
    }
}
