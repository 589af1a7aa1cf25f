using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Works out which objects an expression can be, from its form alone.</summary>
internal sealed class ReceiverAnalysis(ClassDirectory directory)
{
    private readonly Dictionary<List<int>, List<int>> _classesOf = [];

    public Receivers SelfIn(MethodSymbol method, int? exactTag) =>
        exactTag is { } tag ? Receivers.Exactly(tag) : new(directory.Descendants(method.Owner), AreCertain: true);

    public Receivers Of(BoundExpression receiver, Receivers self) =>
        Certain(receiver, self) ?? new(receiver.Type is Side side ? directory.Descendants(side) : null, AreCertain: false);

    private Receivers? Certain(BoundExpression receiver, Receivers self) => receiver switch
    {
        BoundSelf => self,
        BoundIsa => new(ClassesOf(self.Tags!), AreCertain: true),
        BoundClass @class => Receivers.Exactly(directory.ClassObject(@class.Class).Tag),
        BoundLiteral { Value: byte[] } => Receivers.Exactly(directory.TagOf(NativeClass.ByteString)),
        BoundOnce once => Certain(once.Operand, self),
        BoundSend { IsDirect: false, Receiver: not BoundSend } send when send.Method.Selector.Equals(Selector.Alloc) => Allocated(send, self),
        _ => null,
    };

    private Receivers? Allocated(BoundSend alloc, Receivers self) =>
        Certain(alloc.Receiver, self)?.Exact is { } tag && MethodTable.IsAllocation(directory.SelectorFor(Selector.Alloc).TargetFor(tag))
            ? Receivers.Exactly(directory.ClassAt(tag).InstanceTag)
            : null;

    private List<int> ClassesOf(List<int> tags) => _classesOf.TryGetValue(tags, out var known)
        ? known
        : _classesOf[tags] = [.. tags.Select(tag => directory.ClassAt(tag).Tag).Distinct().Order()];
}
