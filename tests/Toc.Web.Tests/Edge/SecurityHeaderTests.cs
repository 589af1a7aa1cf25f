using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Edge;

public sealed class SecurityHeaderTests(DefaultServer fixture) : IClassFixture<DefaultServer>
{
    [Theory]
    [InlineData("", false)]
    [InlineData("s/abc", false)]
    [InlineData("healthz", false)]
    [InlineData("api/snippets/abc", false)]
    [InlineData("embedded", false)]
    [InlineData("embed/abc", true)]
    public async Task Every_reply_has_the_policy_and_only_an_embed_may_be_framed(string path, bool mayBeFramed)
    {
        var headers = (await fixture.Server.GetAsync(path)).Headers;

        string[] policy = headers["Content-Security-Policy"].Split("; ");
        Assert.Contains("default-src 'self'", policy);
        Assert.DoesNotContain(policy, directive => directive.StartsWith("script-src", StringComparison.Ordinal));
        Assert.Equal(!mayBeFramed, policy.Contains("frame-ancestors 'none'"));
        Assert.Equal(mayBeFramed ? null : "DENY", headers.GetValueOrDefault("X-Frame-Options"));
        Assert.Equal("nosniff", headers["X-Content-Type-Options"]);
        Assert.Equal("no-referrer", headers["Referrer-Policy"]);
        Assert.DoesNotContain("Server", headers);
    }
}
