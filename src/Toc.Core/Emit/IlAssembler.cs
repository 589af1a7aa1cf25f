using System.Diagnostics;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Encodes one function's IL, resolving its symbolic operands for one run.</summary>
/// <param name="module">Where the method is, unless it is a dynamic one.</param>
internal sealed class IlAssembler(ILGenerator il, ModuleBuilder? module, Linker linker)
{
    private static readonly MethodInfo BitCast = typeof(Unsafe).GetMethod(nameof(Unsafe.BitCast))!;

    private readonly Dictionary<IlLabel, Label> _labels = [];
    private readonly List<LocalBuilder> _locals = [];
    private readonly Dictionary<Type, LocalBuilder> _spares = [];
    private readonly HashSet<Type> _introduced = [];
    private readonly ClrTypes _types = linker.Types;

    /// <summary>Gives the IL offset at which each statement starts.</summary>
    public StatementMap Assemble(IlCode code)
    {
        var statements = new StatementMap(code.Function);
        _locals.AddRange(code.Locals.Select(local => il.DeclareLocal(_types.Of(local.Type))));
        foreach (var instruction in code.Instructions)
        {
            switch (instruction.Kind)
            {
                case IlKind.Instruction:
                    Encode(instruction.Code, instruction.Operand);
                    break;
                case IlKind.Label:
                    il.MarkLabel(LabelOf((IlLabel)instruction.Operand!));
                    break;
                case IlKind.Statement:
                    statements.Add(il.ILOffset, (Instruction)instruction.Operand!);
                    break;
                case IlKind.BeginTry:
                    il.BeginExceptionBlock();
                    break;
                case IlKind.BeginCatch:
                    il.BeginCatchBlock(typeof(UnwindException));
                    break;
                default:
                    il.EndExceptionBlock();
                    break;
            }
        }

        return statements;
    }

    private void Encode(OpCode code, object? operand)
    {
        switch (operand)
        {
            case null:
                il.Emit(code);
                break;
            case int number:
                il.Emit(code, number);
                break;
            case long number:
                il.Emit(code, number);
                break;
            case float number:
                il.Emit(code, number);
                break;
            case double number:
                il.Emit(code, number);
                break;
            case IlLocal local:
                il.Emit(code, _locals[local.Index]);
                break;
            case Parameter parameter:
                // This overload picks the short forms, which count for less against the JIT's size limits.
                il.Emit(code, parameter.Index);
                break;
            case IlLabel label:
                il.Emit(code, LabelOf(label));
                break;
            case IlLabel[] table:
                il.Emit(code, Array.ConvertAll(table, LabelOf));
                break;
            case Origin origin:
                il.Emit(code, (int)linker.Stacks.SiteOf(origin));
                break;
            case ControlWord or Global or Constant:
                il.Emit(code, (long)linker.AddressOf(operand));
                break;
            default:
                EncodeToken(code, operand);
                break;
        }
    }

    private void EncodeToken(OpCode code, object operand)
    {
        switch (operand)
        {
            case Function function:
                Introduce(_types.Of(function.Signature.Result));
                Array.ForEach(ArgumentPack.Narrow(function.Signature).Parameters, parameter => Introduce(_types.Of(parameter)));
                il.Emit(code, linker.MethodOf(function));
                break;
            case HostMethod method when method.Method.IsConstructor:
                il.Emit(code, (ConstructorInfo)_types.Of(method));
                break;
            case HostMethod method:
                il.Emit(code, (MethodInfo)_types.Of(method));
                break;
            case Signature signature:
                var parameters = Array.ConvertAll(signature.Parameters, _types.Of);
                il.EmitCalli(code, CallingConventions.Standard, _types.Of(signature.Result), parameters, null);
                break;
            case IrType type when code == OpCodes.Newobj:
                il.Emit(code, _types.ConstructorOf(type));
                break;
            case IrType type:
                il.Emit(code, _types.Of(type));
                break;
            case Field field:
                EncodeField(code, field);
                break;
            default:
                throw new UnreachableException($"{operand.GetType().Name} is not an IL operand.");
        }
    }

    // A struct field may have been declared with a stand-in for its type: see ClrTypes.
    private void EncodeField(OpCode code, Field field)
    {
        var info = _types.Of(field);
        Introduce(info.FieldType);
        var actual = field.Type.IsReference ? info.FieldType : _types.Of(field.Type);
        bool isStandIn = field.Host is null && actual != info.FieldType;
        if (isStandIn && code == OpCodes.Stfld)
        {
            il.Emit(OpCodes.Call, BitCast.MakeGenericMethod(actual, info.FieldType));
        }

        if (_types.PageOf(field) is { } page)
        {
            EnterPage(page, code == OpCodes.Stfld ? info.FieldType : null);
        }

        il.Emit(code, info);
        if (isStandIn && code == OpCodes.Ldfld)
        {
            il.Emit(OpCodes.Call, BitCast.MakeGenericMethod(info.FieldType, actual));
        }
    }

    /// <summary>Replaces an object or struct with the address of one of its pages, under the value that is to be stored, if any.</summary>
    private void EnterPage(FieldInfo page, Type? stored)
    {
        Introduce(page.FieldType);
        if (stored is null)
        {
            il.Emit(OpCodes.Ldflda, page);
            return;
        }

        var spare = _spares.GetValueOrDefault(stored) ?? (_spares[stored] = il.DeclareLocal(stored));
        il.Emit(OpCodes.Stloc, spare);
        il.Emit(OpCodes.Ldflda, page);
        il.Emit(OpCodes.Ldloc, spare);
    }

    /// <summary>
    /// A module can find another dynamic assembly only if it has been given one of its types. It is not enough that a member's
    /// signature names the type.
    /// </summary>
    private void Introduce(Type type)
    {
        if (type.IsCollectible && _introduced.Add(type))
        {
            module?.GetTypeMetadataToken(type.IsByRef ? type.GetElementType()! : type);
        }
    }

    private Label LabelOf(IlLabel label) => _labels.TryGetValue(label, out var defined) ? defined : _labels[label] = il.DefineLabel();
}
