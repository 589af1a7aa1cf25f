using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The classes of one program, by the tags of their class objects and of their instances.</summary>
internal sealed class ClassDirectory
{
    public const int NilTag = 0;

    private readonly TomClass[] _classOf;
    private readonly int[] _nativeTags = new int[NativeClasses.Count];
    private readonly Dictionary<ConditionKind, ConditionClass> _conditionClasses = [];

    public ClassDirectory(IEnumerable<TomClass> classes, int tagCount)
    {
        _classOf = new TomClass[tagCount];
        foreach (var @class in classes)
        {
            _classOf[@class.Tag] = @class;
            if (@class.InstanceTag != NilTag)
            {
                _classOf[@class.InstanceTag] = @class;
            }

            if (@class.Native is { } native)
            {
                _nativeTags[(int)native] = @class.InstanceTag;
            }
        }
    }

    /// <summary>The one message that the library sends to objects that may have no method for it.</summary>
    public required TomSelector Compare { get; init; }

    /// <summary>A class object stands in for its own class.</summary>
    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomClass ClassOf(TomObject value) => _classOf[value.Tag];

    public Lineage LineageOf(TomObject value) => value is TomClass @class ? @class.ClassSide : ClassOf(value).InstanceSide;

    public int TagOf(NativeClass native) => _nativeTags[(int)native];

    public ConditionClass Predefined(ConditionKind kind) => _conditionClasses.TryGetValue(kind, out var known)
        ? known
        : _conditionClasses[kind] = new(kind.Parent is null ? null : Predefined(kind.Parent), String(kind.Name))
        {
            Tag = TagOf(NativeClass.ConditionClass),
        };

    public TomString String(byte[] bytes) => new(bytes) { Tag = TagOf(NativeClass.ByteString) };

    public TomString String(string text) => String(Encoding.UTF8.GetBytes(text));

    public TomNumber Number(RuntimeType type, PlainValue value) => new(type, value) { Tag = TagOf(NativeClasses.NumberOf(type)) };

    public override string ToString() => "classes";
}
