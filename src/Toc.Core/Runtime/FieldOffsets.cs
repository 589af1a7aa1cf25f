using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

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

    // offsets[i] = &value.field - &value, for each field
    private static int[] Measure(Type type)
    {
        var fields = FieldsOf(type);
        var method = new DynamicMethod("FieldOffsets", null, [typeof(int[]), typeof(object)], restrictedSkipVisibility: true);
        var il = method.GetILGenerator();
        var value = il.DeclareLocal(type);
        for (var i = 0; i < fields.Length; i++)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, i);
            PushAddressOf(fields[i]);
            PushAddressOf(type.IsValueType ? null : typeof(StrongBox<byte>).GetField(nameof(StrongBox<>.Value)));
            il.Emit(OpCodes.Sub);
            il.Emit(OpCodes.Conv_I4);
            il.Emit(OpCodes.Stelem_I4);
        }

        il.Emit(OpCodes.Ret);
        var offsets = new int[fields.Length];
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
    }
}
