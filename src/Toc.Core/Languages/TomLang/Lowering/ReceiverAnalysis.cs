using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Works out which objects an expression can be, from its form alone.</summary>
internal sealed class ReceiverAnalysis(Lowerer program)
{
    private readonly ClassTags _classes = program.Classes;
    private readonly Dictionary<TagSet, TagSet> _classesOf = [];

    public Receivers SelfIn(MethodSymbol method, int? exactTag) =>
        exactTag is { } tag ? Receivers.Exactly(tag) : new(_classes.Descendants(method.Owner), AreCertain: true);

    public Receivers Of(BoundExpression receiver, Receivers self) =>
        Certain(receiver, self) ?? new(receiver.Type is Side side ? _classes.Descendants(side) : null, AreCertain: false);

    private Receivers? Certain(BoundExpression receiver, Receivers self) => receiver switch
    {
        BoundSelf => self,
        BoundIsa => new(ClassesOf(self.Tags!), AreCertain: true),
        BoundClass @class => Receivers.Exactly(_classes.ClassObject(@class.Class).Tag),
        BoundLiteral { Value: byte[] } => Receivers.Exactly(_classes.Directory.TagOf(NativeClass.ByteString)),
        BoundField variable when program.Fields.FixedValue(variable.Field) is { } value => Receivers.Exactly(value.Tag),
        BoundOnce once => Certain(once.Operand, self),

        // Indexes chain without brackets, and so without a limit on their depth.
        BoundSend { IsDirect: false, Method.Name: not "at" } send => ResultOf(send.Method.Selector, Of(send.Receiver, self)),
        _ => null,
    };

    private Receivers? ResultOf(Selector sent, Receivers receivers) =>
        receivers.Exact is { } tag && MethodTable.IsAllocation(program.Dispatcher.OnlyTarget(sent, receivers))
            ? Receivers.Exactly(_classes.ClassAt(tag).InstanceTag)
            : program.Dispatcher.ReturnedSelf(sent, receivers);

    private TagSet ClassesOf(TagSet tags) => _classesOf.TryGetValue(tags, out var known)
        ? known
        : _classesOf[tags] = new(tags.All.Select(tag => _classes.ClassAt(tag).Tag));
}
