using System.Diagnostics;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Somewhere that holds a value. Whatever locates it has been evaluated, so it can be read and written at will.</summary>
/// <param name="Cell">The pointer that leads to it, if any. Only there can a list or table be changed in place.</param>
/// <param name="Location">Gives a ref to it, if it is in a cell or in a wide variable.</param>
internal sealed record Place(Func<Value> Load, Action<Value> Store, Value? Cell = null, Func<Value>? Location = null);

/// <summary>Keeps a function's variables, and lowers reads, assignments and addresses.</summary>
internal sealed class PlaceLowerer(FunctionLowerer function) : LowererPart(function)
{
    /// <summary>Where each variable's value is, or its cell's pointer if its address is taken.</summary>
    private readonly Dictionary<VariableSymbol, Home> _storage = [];

    /// <summary>What the variables of the <c>for &amp;</c> loops round the present code point at.</summary>
    public Dictionary<VariableSymbol, LentItem> Lent { get; } = [];

    public void Declare(VariableSymbol variable, Value value)
    {
        Allocate(variable, value);
        if (variable is { IsTopLevel: true, Definition.IsInUserCode: true })
        {
            Function.Program.GlobalHomes[variable] = _storage[variable];
        }

        Reveal(variable, variable.IsTopLevel ? VariableRole.Global
            : variable.Kind == VariableKind.Parameter ? VariableRole.Parameter
            : VariableRole.Local);
    }

    /// <summary>
    /// Gives a variable its storage. Each run of a declaration makes a new cell, as earlier ones may still be pointed at.
    /// </summary>
    public void Allocate(VariableSymbol variable, Value value)
    {
        var stored = StorageFor(variable, value);
        if (!IsGlobal(variable))
        {
            _storage[variable] = new Home.InLocal(Builder.Declare(variable.Name, stored));
            return;
        }

        bool needsFlag = Function.CallsOut > 0 || Function.Program.IsDebugged;
        var global = new GlobalStorage(
            new(variable.Name, stored.Type),
            needsFlag ? new(variable.Name + ".ready", IrType.Bool) : null,
            !variable.IsAssigned && variable.Type.IsNumeric() ? stored as Constant : null);
        (Function.Program.Globals[variable], _storage[variable]) = (global, new Home.InGlobal(global.Value));
        Builder.Set(global.Value, stored);
        if (global.IsReady is { } flag)
        {
            Builder.Set(flag, Constant.True);
        }
    }

    /// <summary>Brings a variable that has storage into scope, unless the binder invented it.</summary>
    public void Reveal(VariableSymbol variable, VariableRole role)
    {
        if (variable.Definition.IsInUserCode)
        {
            Flow.Declare(variable.Name, variable.Definition, role, variable.Type, Function.Program.HomeOf(variable, _storage[variable]));
        }
    }

    public void DeclareCaptured(IReadOnlyList<Capture> captures, Value state)
    {
        foreach (var (capture, field) in captures.Zip(((ClassType)state.Type).Fields))
        {
            _storage[capture.Copy] = FixedValueOf(capture) is { } number
                ? new Home.InLocal(Builder.Declare(capture.Copy.Name, number))
                : new Home.InField(state, field);
            Reveal(capture.Copy, VariableRole.Capture);
        }
    }

    public Value StorageFor(VariableSymbol variable, Value value) => variable.IsAddressTaken ? NewCell(value) : value;

    public Value NewCell(Value content) => Values.Host(
        Function.Program.IsDebugged ? typeof(NumberedCell) : typeof(Pointers), nameof(Pointers.New), [content.Type], content);

    public Value Read(BoundExpression node) => Keep(Locate(node), node.Type);

    /// <summary>Evaluates something only to look at it, which saves the copy that sharing would cause at the next write.</summary>
    public Value Peek(BoundExpression node) => Borrow(node)();

    /// <summary>As <see cref="Peek"/>, for when other operands are evaluated in between: call the result after them.</summary>
    /// <param name="listInPlace">Give a ref to a list that is in a cell, as <see cref="Items"/> takes it.</param>
    public Func<Value> Borrow(BoundExpression node, bool listInPlace = false)
    {
        using var origin = Function.At(node);
        var place = Locate(node);
        FreezeLentItemsIn(node.Type);
        var value = place.Cell is null ? place.Load() : null;
        return value is not null ? () => value : listInPlace && node.Type is ListType ? place.Location! : place.Load;
    }

    public void Assign(BoundAssignment assignment)
    {
        var target = assignment.Target;
        var place = Locate(target, isTarget: true);
        if (assignment.Current is { } current)
        {
            Declare(current, Keep(place, target.Type));
        }

        place.Store(Function.Lower(assignment.Value));
    }

    public Value AddressOf(BoundExpression node)
    {
        var place = Locate(node);
        var whole = Values.FullPointer(place.Cell!);
        return node is BoundVariable or BoundDereference
            ? whole
            : Values.Host(typeof(Pointers), nameof(Pointers.Within), [Layout.Of(node.Type)], whole, place.Location!());
    }

    public Place TargetOf(Value pointer, TomoType type) => AtLocation(() => RefTo(pointer, type), pointer);

    /// <summary>The debugger goes on showing a top-level variable after the top-level code has ended.</summary>
    private bool IsGlobal(VariableSymbol variable) =>
        variable.IsUsedElsewhere || (Function.Program.IsDebugged && variable is { IsTopLevel: true, Definition.IsInUserCode: true });

    /// <summary>The number that a lambda's copy always holds, if that is known.</summary>
    private Constant? FixedValueOf(Capture capture) =>
        capture is { Copy: { IsAssigned: false, IsAddressTaken: false }, Value: BoundVariable { Variable: var original } }
            ? Function.Program.Globals.GetValueOrDefault(original)?.Fixed
            : null;

    private Value RefTo(Value pointer, TomoType type) =>
        Values.Host(pointer.Type.IsReference ? typeof(Cell) : typeof(Pointers), nameof(Pointers.Target), [Layout.Of(type)], pointer);

    private Value Keep(Place place, TomoType type)
    {
        FreezeLentItemsIn(type);
        return place.Cell is null ? place.Load() : Values.Share(type, place.Load());
    }

    private void FreezeLentItemsIn(TomoType type)
    {
        foreach (var item in Lent.Values.Where(item => item.IsWithin(type)))
        {
            item.Freeze();
        }
    }

    /// <summary>Anything that is not a place is evaluated, and stands as one that can only be read.</summary>
    private Place Locate(BoundExpression node, bool isTarget = false)
    {
        using var origin = Function.At(node);
        switch (node)
        {
            case BoundVariable { Variable: { IsAddressTaken: false } variable } when Lent.TryGetValue(variable, out var item):
                return Fixed(item.Pointer());
            case BoundDereference { Pointer: BoundVariable { Variable: var variable } } when Lent.TryGetValue(variable, out var item):
                return AtLocation(() => RefTo(item.Pointer(), node.Type), item.Pointer());
            case BoundVariable { Variable: var variable }:
                var storage = IsGlobal(variable) ? LocateGlobal(variable) : PlaceAt(_storage[variable]);
                return variable.IsAddressTaken ? TargetOf(storage.Load(), node.Type) : storage;
            case BoundDereference dereference:
                return TargetOf(Function.Lower(dereference.Pointer), node.Type);
            case BoundNarrowed narrowed:
                return LocateContent(narrowed);
            case BoundField { Target: BoundPayload payload } field:
                return Fixed(Values.TagField(payload.Tag, Function.Operators.LowerTagged(payload), field.Field.Index));
            case BoundField field:
                return LocateField(Locate(field.Target, isTarget), Layout.FieldOf((StructType)field.Target.Type, field.Field.Index));
            case BoundIndex index when isTarget:
                return LocateItem(index);
            default:
                return Fixed(Function.Lower(node));
        }

        static Place Fixed(Value value) =>
            new(() => value, _ => throw new InvalidOperationException("The binder allows no such assignment."));
    }

    private Place PlaceAt(Home storage) => storage switch
    {
        Home.InLocal(var local) when TypeLayout.IsWide(local.Type) => AtLocation(() => Builder.RefTo(local)),
        Home.InField(var state, var field) when TypeLayout.IsWide(field.Type) => AtLocation(() => Builder.RefTo(state, field)),
        Home.InLocal(var local) => new(() => Builder.Get(local), value => Builder.Set(local, value)),
        Home.InField(var state, var field) =>
            new(() => Builder.GetField(state, field), value => Values.Store(Builder.RefTo(state, field), value)),
        _ => throw new UnreachableException("A global is located through the program."),
    };

    private Place LocateGlobal(VariableSymbol variable)
    {
        var global = Function.Program.Globals[variable];
        return TypeLayout.IsWide(global.Value.Type)
            ? AtLocation(() => Builder.RefTo(Ready())) with { Store = Store }
            : new(() => Ready() is var ready && global.Fixed is { } number ? number : Builder.Get(ready), Store);

        void Store(Value value) => Values.Store(Builder.RefTo(global.Value), value);

        Global Ready()
        {
            if (global.IsReady is { } flag && !Function.IsTopLevel)
            {
                Values.FailUnless(
                    Builder.Get(flag), () => Values.Host(typeof(Failures), nameof(Failures.EarlyGlobal), Constant.Object(variable.Name)));
            }

            return global.Value;
        }
    }

    private Place AtLocation(Func<Value> location, Value? cell = null) =>
        new(() => Builder.LoadRef(location()), value => Values.Store(location(), value), cell, location);

    private Place LocateField(Place whole, Field field) => whole.Location is { } location
        ? AtLocation(() => Builder.RefTo(location(), field), whole.Cell)
        : new(() => Builder.GetField(whole.Load(), field), value => whole.Store(Builder.Insert(whole.Load(), field, value)));

    private Place LocateContent(BoundNarrowed narrowed)
    {
        var (optional, type) = (Locate(narrowed.Optional), narrowed.Optional.Type);
        var content = LocateField(optional, ((HostType)Layout.Of(type)).Field(nameof(Optional<>.Value)));

        // Other code can reach a global or a cell, and may have set it to none since the test.
        bool mayHaveChanged = narrowed.Optional is not BoundVariable { Variable: { IsUsedElsewhere: false, IsAddressTaken: false } };
        return content with
        {
            Load = mayHaveChanged ? () => Values.Unwrap(optional.Load()) : content.Load,
            Store = value => optional.Store(Values.Some(type, value)),
            Location = content.Location is null ? null : CheckedLocation,
        };

        Value CheckedLocation()
        {
            Values.Unwrap(optional.Load());
            return content.Location!();
        }
    }

    private Place LocateItem(BoundIndex item)
    {
        var collection = Locate(item.Target);
        var index = Function.Lower(item.Index);
        var items = new Items(Values);
        Function.Mutations++;
        return new(
            () => Function.Operators.Lookup(
                item, item.Target.Type is ListType && collection.Cell is not null ? collection.Location!() : collection.Load(), index),
            item.Target.Type is ListType list
                ? value => items.SetInList(list, RefTo(collection.Cell!, list), index, value)
                : value => items.SetInTable((TableType)item.Target.Type, Values.FullPointer(collection.Cell!), index, value));
    }
}
