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
    private static readonly string[] Names = Enum.GetNames<NativeClass>();

    private static readonly RuntimeType[] NumberTypes =
        [RuntimeType.Byte, RuntimeType.Char, RuntimeType.Int, RuntimeType.Long, RuntimeType.Float, RuntimeType.Double];

    public static int Count => Names.Length;

    public static NativeClass? Named(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? (NativeClass)index : null;

    public static NativeClass NumberOf(RuntimeType type) => (NativeClass)Array.IndexOf(NumberTypes, type);

    public static RuntimeType NumberType(this NativeClass number) => NumberTypes[(int)number];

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
        NativeClass.ByteArray or NativeClass.MutableByteArray => new NumericArray<byte>(RuntimeType.Byte) { Tag = tag },
        NativeClass.CharArray or NativeClass.MutableCharArray => new NumericArray<ushort>(RuntimeType.Char) { Tag = tag },
        NativeClass.IntArray or NativeClass.MutableIntArray => new NumericArray<int>(RuntimeType.Int) { Tag = tag },
        NativeClass.FloatArray or NativeClass.MutableFloatArray => new NumericArray<float>(RuntimeType.Float) { Tag = tag },
        NativeClass.DoubleArray or NativeClass.MutableDoubleArray => new NumericArray<double>(RuntimeType.Double) { Tag = tag },
        NativeClass.MutableDictionary => new ObjectDictionary { Tag = tag },
        NativeClass.MutableIntDictionary => new IntDictionary { Tag = tag },
        _ => new TomSet { Tag = tag },
    };
}
