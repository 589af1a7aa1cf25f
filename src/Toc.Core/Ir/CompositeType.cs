using System.Reflection;

namespace Toc.Core.Ir;

/// <summary>A struct or class of the program. Fields are added after it is made, so that types can refer to each other.</summary>
internal abstract class CompositeType(string name) : IrType
{
    private readonly List<Field> _fields = [];
    private long _fieldBytes;

    public string Name { get; } = name;

    /// <summary>Its own fields, without those of a base class. All must be added before any code that uses it is run.</summary>
    public IReadOnlyList<Field> Fields => _fields;

    /// <summary>A library finds its fields by reflection, so the CLR type must have just these, however many they are.</summary>
    public bool IsReflected { get; init; }

    public long FieldBytes => _fieldBytes > 0 ? _fieldBytes : _fieldBytes = BytesOf(_fields);

    public override long Bytes => IsReference ? sizeof(long) : FieldBytes;

    public Field AddField(string fieldName, IrType type)
    {
        _fields.Add(new(this, fieldName, type, _fields.Count));
        _fieldBytes = 0;
        return _fields[^1];
    }

    public override string ToString() => Name;
}

/// <summary>A value made of fields, copied whole and never boxed.</summary>
internal sealed class StructType(string name) : CompositeType(name);

/// <summary>An object on the managed heap.</summary>
/// <param name="baseType">Another class of the program, or a C# class with a constructor that takes nothing.</param>
internal sealed class ClassType(string name, IrType? baseType = null) : CompositeType(name)
{
    public IrType Base { get; } = baseType ?? Object;

    public override bool IsReference => true;

    public override bool Fits(IrType wanted) => this == wanted || Base.Fits(wanted);
}

/// <param name="Index">Its position among the owner's fields; unused for a field of a C# type.</param>
/// <param name="Host">The field itself, when the owner is a C# type.</param>
internal sealed record Field(IrType Owner, string Name, IrType Type, int Index, FieldInfo? Host = null)
{
    public override string ToString() => Name;
}
