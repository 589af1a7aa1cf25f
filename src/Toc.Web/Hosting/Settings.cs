namespace Toc.Web.Hosting;

internal static class Settings
{
    /// <summary>The sources that the server reads, for the commands that run without it.</summary>
    public static IConfiguration Load() => new ConfigurationBuilder()
        .SetBasePath(AppContext.BaseDirectory)
        .AddJsonFile("appsettings.json", optional: true)
        .AddEnvironmentVariables()
        .Build();
}
