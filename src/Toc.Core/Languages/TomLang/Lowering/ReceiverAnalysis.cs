using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Works out which objects an expression can be, from its form alone.</summary>
internal sealed class ReceiverAnalysis(Lowerer program)
{
    private readonly ClassDirectory _directory = program.Directory;
    private readonly Dictionary<List<int>, List<int>> _classesOf = [];

    public Receivers SelfIn(MethodSymbol method, int? exactTag) =>
        exactTag is { } tag ? Receivers.Exactly(tag) : new(_directory.Descendants(method.Owner), AreCertain: true);

    public Receivers Of(BoundExpression receiver, Receivers self) =>
        Certain(receiver, self) ?? new(receiver.Type is Side side ? _directory.Descendants(side) : null, AreCertain: false);

    private Receivers? Certain(BoundExpression receiver, Receivers self) => receiver switch
    {
        BoundSelf => self,
        BoundIsa => new(ClassesOf(self.Tags!), AreCertain: true),
        BoundClass @class => Receivers.Exactly(_directory.ClassObject(@class.Class).Tag),
        BoundLiteral { Value: byte[] } => Receivers.Exactly(_directory.TagOf(NativeClass.ByteString)),
        BoundField variable when program.Fields.FixedValue(variable.Field) is { } value => Receivers.Exactly(value.Tag),
        BoundOnce once => Certain(once.Operand, self),

        // Indexes chain without brackets, and so without a limit on their depth.
        BoundSend { IsDirect: false, Method.Name: not "at" } send => ResultOf(send.Method.Selector, Of(send.Receiver, self)),
        _ => null,
    };

    private Receivers? ResultOf(Selector sent, Receivers receivers) =>
        receivers.Exact is { } tag && MethodTable.IsAllocation(program.Dispatcher.OnlyTarget(sent, receivers))
            ? Receivers.Exactly(_directory.ClassAt(tag).InstanceTag)
            : program.Dispatcher.ReturnedSelf(sent, receivers);

    private List<int> ClassesOf(List<int> tags) => _classesOf.TryGetValue(tags, out var known)
        ? known
        : _classesOf[tags] = [.. tags.Select(tag => _directory.ClassAt(tag).Tag).Distinct().Order()];
}
