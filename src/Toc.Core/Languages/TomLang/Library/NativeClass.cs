using Toc.Core.Languages.TomLang.Binding.Model;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The library's concrete classes, other than State, by their names in TOM.</summary>
internal enum NativeClass
{
    // The library makes these of its own accord, so every program has them.
    ByteNumber, CharNumber, IntNumber, LongNumber, FloatNumber, DoubleNumber,
    ByteString, MutableByteString, ObjectArray, MutableObjectArray,
    Condition, ConditionClass, StandardInput, StandardOutput, CollectionEnumerator,

    // These exist only in a program that names them.
    ByteArray, CharArray, IntArray, FloatArray, DoubleArray,
    MutableByteArray, MutableCharArray, MutableIntArray, MutableFloatArray, MutableDoubleArray,
    MutableDictionary, MutableIntDictionary, MutableSet,
}

internal static class NativeClasses
{
    private static readonly Dictionary<string, NativeClass> ByName = Enum.GetValues<NativeClass>()
        .ToDictionary(native => native.ToString());

    private static readonly BasicType[] NumberTypes =
        [TomType.Byte, TomType.Char, TomType.Int, TomType.Long, TomType.Float, TomType.Double];

    public static int Count => ByName.Count;

    public static NativeClass? Of(ClassSymbol @class) =>
        @class.IsLibrary && ByName.TryGetValue(@class.Name, out var native) ? native : null;

    public static NativeClass NumberOf(BasicType type) => (NativeClass)Array.IndexOf(NumberTypes, type);

    public static BasicType NumberType(this NativeClass number) => NumberTypes[(int)number];

    public static bool IsInEveryProgram(this NativeClass native) => native <= NativeClass.CollectionEnumerator;

    public static TomObject Create(this NativeClass native, int tag) => native switch
    {
        <= NativeClass.DoubleNumber => new TomNumber(native.NumberType(), default) { Tag = tag },
        NativeClass.ByteString => new TomString([]) { Tag = tag },
        NativeClass.MutableByteString => new TomStringBuffer([]) { Tag = tag },
        NativeClass.ObjectArray or NativeClass.MutableObjectArray => new ObjectArray { Tag = tag },
        NativeClass.Condition => new TomCondition { Tag = tag },
        NativeClass.ConditionClass => new ConditionClass(null, null) { Tag = tag },
        NativeClass.StandardInput => new TomObject { Tag = tag },
        NativeClass.StandardOutput => new StandardOutput(default) { Tag = tag },
        NativeClass.CollectionEnumerator => new CollectionEnumerator(null, yieldsKeys: false) { Tag = tag },
        NativeClass.ByteArray or NativeClass.MutableByteArray => new NumericArray<byte>(TomType.Byte) { Tag = tag },
        NativeClass.CharArray or NativeClass.MutableCharArray => new NumericArray<ushort>(TomType.Char) { Tag = tag },
        NativeClass.IntArray or NativeClass.MutableIntArray => new NumericArray<int>(TomType.Int) { Tag = tag },
        NativeClass.FloatArray or NativeClass.MutableFloatArray => new NumericArray<float>(TomType.Float) { Tag = tag },
        NativeClass.DoubleArray or NativeClass.MutableDoubleArray => new NumericArray<double>(TomType.Double) { Tag = tag },
        NativeClass.MutableDictionary => new ObjectDictionary { Tag = tag },
        NativeClass.MutableIntDictionary => new IntDictionary { Tag = tag },
        _ => new TomSet { Tag = tag },
    };
}
