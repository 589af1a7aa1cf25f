using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Where the CLR put the fields of a struct. It reorders them as it likes, and only emitted code can ask.</summary>
internal static class FieldOffsets
{
    private static readonly ConditionalWeakTable<Type, int[]> Known = [];

    /// <summary>In the order of declaration.</summary>
    public static int[] Of(Type type) => Known.GetValue(type, Measure);

    public static FieldInfo[] FieldsOf(Type type) =>
        [.. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(field => field.MetadataToken)];

    // offsets[i] = &value.field - &value, for each field
    private static int[] Measure(Type type)
    {
        var fields = FieldsOf(type);
        var method = new DynamicMethod("FieldOffsets", null, [typeof(int[])], restrictedSkipVisibility: true);
        var il = method.GetILGenerator();
        var value = il.DeclareLocal(type);
        for (var i = 0; i < fields.Length; i++)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, i);
            il.Emit(OpCodes.Ldloca, value);
            il.Emit(OpCodes.Ldflda, fields[i]);
            il.Emit(OpCodes.Ldloca, value);
            il.Emit(OpCodes.Sub);
            il.Emit(OpCodes.Conv_I4);
            il.Emit(OpCodes.Stelem_I4);
        }

        il.Emit(OpCodes.Ret);
        var offsets = new int[fields.Length];
        method.CreateDelegate<Action<int[]>>()(offsets);
        return offsets;
    }
}
