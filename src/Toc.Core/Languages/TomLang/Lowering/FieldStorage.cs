using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Reads and writes the variables of objects. A class variable with only one copy is simply a global.</summary>
internal sealed class FieldStorage(ClassTags classes, ProgramScope program, bool isDebugged)
{
    private readonly Dictionary<FieldSymbol, TomObject> _streams =
        LibraryScope.Shared.Classes[classes.Table.LibraryClass("stdio").ClassSide]
        .Fields.ToDictionary(variable => variable, variable => Streams.Standard(classes.Directory, variable.Name));

    private readonly Dictionary<FieldSymbol, Global> _globals = [];
    private readonly Dictionary<FieldSymbol, Constant?> _copies = [];

    public ObjectLayout Layout { get; } = new(classes, program, isDebugged);

    /// <summary>What a variable always holds, if that is known: hardly any program assigns to <c>out</c>.</summary>
    public TomObject? FixedValue(FieldSymbol variable) =>
        program.AssignedFields.Contains(variable) ? null : _streams.GetValueOrDefault(variable);

    /// <summary>The variables of the program's classes that belong to no instance: one for each copy.</summary>
    public IEnumerable<SourceVariable> Globals => classes.Table.EverySide
        .SelectMany(side => classes.Table[side].Fields)
        .Where(variable => variable.Span.IsInUserCode && (variable.IsStatic || variable.Owner.IsClassSide))
        .SelectMany(Describe);

    public void Initialise(IrBuilder builder)
    {
        foreach (var (variable, stream) in _streams.Where(entry => program.AssignedFields.Contains(entry.Key)))
        {
            builder.Set(GlobalOf(variable), Representation.Object(stream));
        }

        if (Layout.Attachment is { } attachment)
        {
            builder.Call(HostMethod.Of(typeof(TomRuntime), nameof(TomRuntime.AllowAttachments)), builder.New(attachment));
        }
    }

    public Value ClassOf(IrBuilder builder, Value self) => builder.Reinterpret(
        builder.Call(HostMethod.Of(typeof(ClassDirectory), nameof(ClassDirectory.ClassOf)), Constant.Object(classes.Directory), self),
        Representation.ObjectType);

    public Value Read(IrBuilder builder, Value self, FieldSymbol variable)
    {
        if (FixedValue(variable) is { } value)
        {
            return Representation.Object(value);
        }

        if (!variable.IsStatic && !variable.Owner.IsClassSide)
        {
            var field = Layout.FieldOf(variable);
            return builder.GetField(Holder(builder, self, field), field);
        }

        return CopiesOf(variable) is { } copies
            ? Representation.Load(builder, copies, ClassTag(builder, self), Representation.TypeOf(variable.Type))
            : builder.Get(GlobalOf(variable));
    }

    public void Write(IrBuilder builder, Value self, FieldSymbol variable, Value value)
    {
        if (!variable.IsStatic && !variable.Owner.IsClassSide)
        {
            var field = Layout.FieldOf(variable);
            builder.SetField(Holder(builder, self, field), field, value);
        }
        else if (CopiesOf(variable) is { } copies)
        {
            Representation.Store(builder, copies, ClassTag(builder, self), value);
        }
        else
        {
            builder.Set(GlobalOf(variable), value);
        }
    }

    private static string NameOf(FieldSymbol variable) => $"{variable.Owner.Class.Name}.{variable.Name}";

    private IEnumerable<SourceVariable> Describe(FieldSymbol variable)
    {
        SourceVariable Copy(string name, Home home) => new(name, variable.Span, VariableRole.Global, variable.Type, home);
        return CopiesOf(variable) is { } copies
            ? HoldersOf(variable).Select(holder =>
                Copy($"{holder}.{variable.Name}", Representation.HomeIn(copies, holder.Tag, variable.Type)))
            : [Copy(NameOf(variable), new Home.InGlobal(GlobalOf(variable)))];
    }

    private IEnumerable<TomClass> HoldersOf(FieldSymbol variable) =>
        classes.Descendants(variable.Owner).All.Concat(classes.Descendants(variable.Owner.Other).All).Select(classes.ClassAt).Distinct();

    private Global GlobalOf(FieldSymbol variable) => _globals.TryGetValue(variable, out var global)
        ? global
        : _globals[variable] = new(NameOf(variable), Representation.TypeOf(variable.Type));

    private Value ClassTag(IrBuilder builder, Value self) => Dispatcher.TagOf(builder, ClassOf(builder, self));

    private Value Holder(IrBuilder builder, Value self, Field field) => builder.Reinterpret(
        field.Owner == Layout.Attachment ? builder.Call(HostMethod.Of(typeof(TomRuntime), nameof(TomRuntime.AttachmentOf)), self) : self,
        field.Owner);

    /// <summary>The copies of a variable that several classes have, or null if there is only one.</summary>
    private Constant? CopiesOf(FieldSymbol variable)
    {
        if (!_copies.TryGetValue(variable, out var copies))
        {
            bool hasSeveral = !variable.IsStatic && HoldersOf(variable).Skip(1).Any();
            _copies[variable] = copies = hasSeveral ? Constant.Object(new ClassVariable(NameOf(variable), classes.TagCount)) : null;
        }

        return copies;
    }
}
