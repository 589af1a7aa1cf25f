using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Checks that a file's structs and enums can be laid out: that none contains itself, and none is absurdly large.</summary>
internal sealed class TypeLimits(DiagnosticBag diagnostics)
{
    /// <summary>Keeps the names of inferred types, and the recursion over them, within bounds.</summary>
    public const int MaxWrittenParts = 1000;

    /// <summary>A part takes up to 16 bytes, and .NET has no arrays of items that reach 64 KiB.</summary>
    public const int MaxInlineParts = 4000;

    /// <summary>.NET loads nested structs by recursion, which nothing guards.</summary>
    public const int MaxInlineDepth = 100;

    /// <summary>Null for a type that is being measured.</summary>
    private readonly Dictionary<TomoType, Extent?> _extents = [];
    private readonly HashSet<TomoType> _recursive = [];

    public void Check(Span name, NamedType type)
    {
        Measure(name, type, depth: 0);
        if (_recursive.Contains(type))
        {
            diagnostics.ContainsItself(name, type);
        }
    }

    private Extent Measure(Span name, TomoType type, int depth)
    {
        if (type is not (StructType or EnumType or OptionalType))
        {
            return new(Parts: 1, Depth: 0);
        }

        if (type is NamedType && !_extents.TryAdd(type, null))
        {
            if (_extents[type] is null)
            {
                _recursive.Add(type);
            }

            return _extents[type] ?? default;
        }

        // A tag takes room and so does an empty struct, but a tag without fields has no payload.
        var extent = new Extent(Parts: type is StructType { Tag: not null } or StructType { Fields.Count: > 0 } ? 0 : 1, Depth: 1);
        foreach (var part in type.InlineParts)
        {
            var inner = depth < MaxInlineDepth ? Measure(name, part, depth + 1) : new(0, MaxInlineDepth);
            extent = new(extent.Parts + inner.Parts, Math.Max(extent.Depth, inner.Depth + 1));
            if (extent.Parts > MaxInlineParts || extent.Depth > MaxInlineDepth)
            {
                // Whatever else walks this type could take exponential time.
                diagnostics.TypeTooLarge(name);
                throw new CompilationStoppedException(Status.CompileError);
            }
        }

        _extents[type] = extent;
        return extent;
    }

    private readonly record struct Extent(int Parts, int Depth);
}
