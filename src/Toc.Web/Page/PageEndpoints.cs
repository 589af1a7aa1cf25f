using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace Toc.Web.Page;

/// <summary>Serves the page that was bundled into <c>wwwroot</c> beside the assembly.</summary>
internal static class PageEndpoints
{
    private static readonly string[] ReadMethods = [HttpMethods.Get, HttpMethods.Head];

    public static void MapPage(this IEndpointRouteBuilder routes, string pathBase, string? directory = null)
    {
        directory ??= Path.Combine(AppContext.BaseDirectory, "wwwroot");
        var page = routes.MapGroup("").ExcludeFromDescription();
        var index = Index(Path.Combine(directory, "index.html"), pathBase);
        page.MapMethods("/", ReadMethods, index);
        page.MapMethods("/s/{id}", ReadMethods, index);
        page.MapMethods("/embed/{id?}", ReadMethods, index);
        page.MapMethods("/assets/{**name}", ReadMethods, new HashedAssets(Path.Combine(directory, "assets")).Serve);
    }

    private static Func<HttpResponse, IResult> Index(string path, string pathBase)
    {
        if (!File.Exists(path))
        {
            return _ => TypedResults.Problem("This build has no page. Start the server with ./run.sh.", statusCode: 404);
        }

        string baseTag = $"""<base href="{WebUtility.HtmlEncode(pathBase)}/">""";
        byte[] html = Encoding.UTF8.GetBytes(File.ReadAllText(path).Replace("""<base href="/">""", baseTag, StringComparison.Ordinal));
        var version = new EntityTagHeaderValue($"\"{Convert.ToHexStringLower(SHA256.HashData(html), 0, 8)}\"");
        return response =>
        {
            // It names the current assets, so a browser must ask each time whether it has changed.
            response.Headers.CacheControl = "no-cache";
            return TypedResults.Bytes(html, "text/html; charset=utf-8", entityTag: version);
        };
    }
}
