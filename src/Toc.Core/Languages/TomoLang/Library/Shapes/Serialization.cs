using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>The conversions between any value and <c>[Byte]</c>.</summary>
internal static class Serialization
{
    public static TomoList Write<T>(T value, Shape t) => Serializer.Serialize(ref Unsafe.As<T, byte>(ref value), t);

    public static T Read<T>(TomoList bytes, Shape t)
    {
        T value = default!;
        new Deserializer(bytes).Read(ref Unsafe.As<T, byte>(ref value), t);
        return value;
    }
}
