using Toc.Core.Ir;
using Toc.Core.Runtime;
using static Toc.Core.Emit.Il.FieldPages;

namespace Toc.Core.Emit;

internal static class ClrLayout
{
    /// <summary>Of a field of a program's own struct or class, from the start of its fields.</summary>
    public static int OffsetOf(this ClrTypes types, Field field)
    {
        int[] offsets = FieldOffsets.Of(types.Of(field.Owner));
        return types.PageOf(field) is { } page
            ? offsets[field.Index / FieldsPerPage] + FieldOffsets.Of(page.FieldType)[field.Index % FieldsPerPage]
            : offsets[field.Index];
    }
}
