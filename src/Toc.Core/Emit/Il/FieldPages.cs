using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>The runtime finds a field by searching its type's, and allows a type only 65,535, so a very wide type is cut up.</summary>
internal static class FieldPages
{
    public const int FieldsPerPage = 256;

    public static bool IsPaged(IrType type) => type is CompositeType { Fields.Count: > FieldsPerPage, IsReflected: false };
}
