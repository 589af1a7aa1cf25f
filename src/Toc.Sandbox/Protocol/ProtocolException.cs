namespace Toc.Sandbox.Protocol;

/// <param name="what">What arrived, to follow "sent": <c>an unknown name</c>.</param>
internal sealed class ProtocolException(string what) : Exception(what);
