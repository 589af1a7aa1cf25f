using System.Collections.Frozen;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Toc.Web.Page;

/// <summary>Files whose names hold a hash of their content, each with compressed copies beside it.</summary>
internal sealed class HashedAssets(string directory)
{
    private static readonly (string Name, string Suffix)[] Encodings = [("br", ".br"), ("gzip", ".gz")];
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    // A request only ever selects from this list; its text never becomes a path.
    private readonly FrozenDictionary<string, string> _paths =
        (Directory.Exists(directory) ? Directory.GetFiles(directory, "*", SearchOption.AllDirectories) : [])
        .ToFrozenDictionary(path => Path.GetRelativePath(directory, path).Replace('\\', '/'));

    public IResult Serve(string? name, HttpContext context)
    {
        if (name is null || !_paths.TryGetValue(name, out string? path))
        {
            return TypedResults.NotFound();
        }

        var headers = context.Response.Headers;
        headers.CacheControl = "public, max-age=31536000, immutable";
        headers.Vary = HeaderNames.AcceptEncoding;

        var accepted = context.Request.GetTypedHeaders().AcceptEncoding;
        foreach (var (encoding, suffix) in Encodings)
        {
            bool isAccepted = accepted.Any(item => item.Quality != 0 && item.Value.Equals(encoding, StringComparison.OrdinalIgnoreCase));
            if (isAccepted && _paths.TryGetValue(name + suffix, out string? compressed))
            {
                headers.ContentEncoding = encoding;
                path = compressed;
                break;
            }
        }

        return TypedResults.PhysicalFile(path, ContentTypes.TryGetContentType(name, out string? type) ? type : null);
    }
}
