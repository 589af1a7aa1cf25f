using System.Reflection;
using System.Reflection.Emit;

namespace Toc.Core.Tests;

/// <summary>The folders whose types each type of an assembly uses, in its declarations or its code, however it names them.</summary>
internal static class TypeUses
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    public static IEnumerable<Import> In(Assembly assembly) => (
        from type in assembly.GetTypes()
        where FolderOf(type) is not null
        from used in type.GetMembers(Declared).SelectMany(Mentions).Concat(type.GetInterfaces()).Append(type.BaseType).SelectMany(Parts)
        where FolderOf(used) is { } folder && folder != FolderOf(type)
        select new Import(Outermost(type).Name, FolderOf(type)!, FolderOf(used)!)).Distinct();

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static string? FolderOf(Type type) =>
        type.Namespace?.Split('.') is ["Toc", "Core", .. var path] ? string.Join('/', path) : null;

    private static IEnumerable<Type> Parts(Type? type) => type is null or { IsGenericParameter: true }
        ? []
        : [type, .. Parts(type.GetElementType()), .. type.GenericTypeArguments.SelectMany(Parts)];

    private static IEnumerable<Type?> Mentions(MemberInfo member) => member switch
    {
        FieldInfo field => [field.FieldType],
        MethodBase method =>
            [(method as MethodInfo)?.ReturnType, .. method.GetParameters().Select(parameter => parameter.ParameterType), .. InCode(method)],
        _ => [],
    };

    private static IEnumerable<Type?> InCode(MethodBase method)
    {
        byte[] il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < il.Length;)
        {
            var operand = Operands[il[at] == 0xFE ? (short)((il[at++] << 8) | il[at++]) : il[at++]];
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType)
            {
                var used = method.Module.ResolveMember(
                    BitConverter.ToInt32(il, at),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null);
                yield return used as Type ?? used!.DeclaringType;
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
        }
    }
}
