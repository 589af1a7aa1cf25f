using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Collections;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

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
