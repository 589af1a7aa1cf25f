using System.Net;
using System.Net.Sockets;

namespace Toc.Web.Admission;

internal static class ClientAddress
{
    private const int SubscriberPrefixBytes = 8;

    public static string Of(HttpContext? context) => Of(context?.Connection.RemoteIpAddress);

    /// <summary>What limits are counted by. One IPv6 subscriber has a whole /64 to choose from, so that is one address.</summary>
    public static string Of(IPAddress? address)
    {
        if (address is not { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false })
        {
            return address?.MapToIPv4().ToString() ?? "local";
        }

        byte[] bytes = address.GetAddressBytes();
        bytes.AsSpan(SubscriberPrefixBytes).Clear();
        return $"{new IPAddress(bytes)}/64";
    }
}
