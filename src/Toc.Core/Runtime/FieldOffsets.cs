using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

<<<<<<< Updated upstream
namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Where the CLR put the fields of a struct. It reorders them as it likes, and only emitted code can ask.</summary>
internal static class FieldOffsets
{
    private static readonly ConditionalWeakTable<Type, int[]> Known = [];

    /// <summary>In the order of declaration.</summary>
    public static int[] Of(Type type) => Known.GetValue(type, Measure);

    public static FieldInfo[] FieldsOf(Type type) =>
        [.. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(field => field.MetadataToken)];
=======
namespace Toc.Core.Runtime;

/// <summary>Where the CLR put the fields of a struct or class. It reorders them as it likes, and only emitted code can ask.</summary>
internal static class FieldOffsets
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, int[]> Known = [];

    /// <summary>From the start of its fields, in the order of declaration and without those that it inherits.</summary>
    public static int[] Of(Type type) => Known.GetValue(type, Measure);

    public static FieldInfo[] FieldsOf(Type type) =>
        [.. type.GetFields(Own).OrderBy(field => field.MetadataToken)];
>>>>>>> Stashed changes

    // offsets[i] = &value.field - &value, for each field
    private static int[] Measure(Type type)
    {
        var fields = FieldsOf(type);
<<<<<<< Updated upstream
        var method = new DynamicMethod("FieldOffsets", null, [typeof(int[])], restrictedSkipVisibility: true);
=======
        var method = new DynamicMethod("FieldOffsets", null, [typeof(int[]), typeof(object)], restrictedSkipVisibility: true);
>>>>>>> Stashed changes
        var il = method.GetILGenerator();
        var value = il.DeclareLocal(type);
        for (var i = 0; i < fields.Length; i++)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, i);
<<<<<<< Updated upstream
            il.Emit(OpCodes.Ldloca, value);
            il.Emit(OpCodes.Ldflda, fields[i]);
            il.Emit(OpCodes.Ldloca, value);
=======
            PushAddressOf(fields[i]);
            PushAddressOf(type.IsValueType ? null : typeof(StrongBox<byte>).GetField(nameof(StrongBox<>.Value)));
>>>>>>> Stashed changes
            il.Emit(OpCodes.Sub);
            il.Emit(OpCodes.Conv_I4);
            il.Emit(OpCodes.Stelem_I4);
        }

        il.Emit(OpCodes.Ret);
        var offsets = new int[fields.Length];
<<<<<<< Updated upstream
        method.CreateDelegate<Action<int[]>>()(offsets);
        return offsets;
=======
        method.CreateDelegate<Action<int[], object?>>()(offsets, type.IsValueType ? null : RuntimeHelpers.GetUninitializedObject(type));
        return offsets;

        void PushAddressOf(FieldInfo? field)
        {
            if (type.IsValueType)
            {
                il.Emit(OpCodes.Ldloca, value);
            }
            else
            {
                il.Emit(OpCodes.Ldarg_1);
            }

            if (field is not null)
            {
                il.Emit(OpCodes.Ldflda, field);
            }
        }
>>>>>>> Stashed changes
    }
}
