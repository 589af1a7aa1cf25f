using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Toc.Web.Settings;

namespace Toc.Web.Hosting;

internal static class ListenAddresses
{
    public const string Default = "http://127.0.0.1:5080";

    /// <summary>Takes <c>--urls</c>, else the framework's own settings, else loopback: being public has to be asked for.</summary>
    public static void ListenOn(this WebApplicationBuilder builder, string? urls)
    {
        string[] portSettings = [WebHostDefaults.HttpPortsKey, WebHostDefaults.HttpsPortsKey];
        bool hasPorts = portSettings.Any(key => !string.IsNullOrEmpty(builder.Configuration[key]));
        urls ??= builder.Configuration[WebHostDefaults.ServerUrlsKey];
        if (string.IsNullOrEmpty(urls) && hasPorts)
        {
            return;
        }

        string[] addresses = (string.IsNullOrEmpty(urls) ? Default : urls).Split(';', StringSplitOptions.RemoveEmptyEntries);
        if (addresses.FirstOrDefault(address => !IsValid(address)) is { } wrong)
        {
            throw new UsageException($"'{wrong}' is not an address to listen on, such as {Default}.");
        }

        builder.WebHost.UseUrls(addresses);
    }

    public static async Task StartListeningAsync(this WebApplication app)
    {
        string? urls = app.Configuration[WebHostDefaults.ServerUrlsKey];
        try
        {
            await app.StartAsync();
        }
        catch (IOException error) when (error.InnerException is AddressInUseException)
        {
            throw new UsageException($"{error.Message} Choose another port with --urls.", error);
        }
        catch (Exception error) when (error is IOException or SocketException || error.Source == "Microsoft.AspNetCore.Server.Kestrel.Core")
        {
            throw new UsageException($"Cannot listen on {urls ?? "the configured ports"}: {error.Message.Split('\n')[0]}", error);
        }
    }

    // Kestrel would take 'http://127.0.0.1:50o0' for a host name, and listen on port 80 of every interface.
    private static bool IsValid(string text)
    {
        try
        {
            var address = BindingAddress.Parse(text);
            bool isHost = address.Host is "*" or "+" || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown;
            return (isHost || address.IsUnixPipe)
                && address is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort };
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
