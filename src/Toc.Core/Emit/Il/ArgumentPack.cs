using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>
/// The JIT refuses a method with 64 KiB of arguments. Such a function instead takes the address of a struct in its caller's frame.
/// Caller and callee each make that type for themselves, and the same fields give the same layout.
/// </summary>
internal static class ArgumentPack
{
    private const int MaxArgumentBytes = 65_000;

    /// <summary>The one parameter of such a function.</summary>
    public static Parameter Address { get; } = new("arguments", new RefType(IrType.U8), 0);

    public static bool IsNeeded(Signature signature) => signature.ArgumentBytes > MaxArgumentBytes;

    /// <summary>A signature as the CLR sees it.</summary>
    public static Signature Narrow(Signature signature) => IsNeeded(signature) ? new(signature.Result, Address.Type) : signature;

    /// <summary>A struct with a field for each parameter.</summary>
    public static StructType For(Signature signature)
    {
        var pack = new StructType("Arguments");
        Array.ForEach(signature.Parameters, type => pack.AddField($"argument{pack.Fields.Count + 1}", type));
        return pack;
    }
}
