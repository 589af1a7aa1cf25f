using System.Diagnostics.CodeAnalysis;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

internal sealed class ConditionClass(ConditionClass? parent, TomString? name) : TomObject
{
    private readonly ConditionClass? _parent = parent;

    public TomString? Name { get; } = name;

    public static ConditionClass With(TomClass self, TomObject? parent, TomObject? name) =>
        new(Arguments.Optional<ConditionClass>(parent, "a ConditionClass"), Arguments.Optional<TomString>(name, "a string"))
        {
            Tag = self.InstanceTag,
        };

    public bool Descends(TomObject? ancestor)
    {
        var @class = this;
        while (@class is not null && @class != ancestor)
        {
            @class = @class._parent;
        }

        return @class is not null;
    }

    public bool IsConditionSuper(TomObject? other) => Descends(Arguments.Optional<ConditionClass>(other, "a ConditionClass"));

    public override void WriteTo(Printer printer) => printer.Object(Name);

    public override string ToString() => Name?.Decode() ?? "nil";
}

/// <summary>A condition. The layouts of a program's subclasses of Condition derive from it.</summary>
internal class TomCondition : NumberedObject
{
    public TomObject? Subject { get; private set; }

    public ConditionClass? Class { get; private set; }

    public TomString? Message { get; private set; }

    /// <param name="made">What <c>new</c> gave, which an override of <c>init</c> can make anything.</param>
    public static void Fill(TomObject? made, TomObject? subject, TomObject? @class, TomObject? message)
    {
        var condition = Arguments.Required<TomCondition>(made, "a Condition from 'new'");
        condition.Class = Arguments.Required<ConditionClass>(@class, "a ConditionClass");
        condition.Message = Arguments.Optional<TomString>(message, "a string");
        condition.Subject = subject;
    }

    /// <summary>Raises one of the library's own conditions. The result is what to throw, since no handler did.</summary>
    public static FaultException Raise(ConditionKind kind, TomObject? subject, string message, Site site = Site.LastCall)
    {
        var classes = Runtime.Classes;
        var condition = new TomCondition
        {
            Tag = classes.TagOf(NativeClass.Condition),
            Subject = subject,
            Class = classes.Predefined(kind),
            Message = classes.String(message),
        };
        return condition.OfferAndFail(site);
    }

    [DoesNotReturn]
    public static void BreakContract(TomObject self, TomObject message) =>
        throw Raise(ConditionKind.Contract, self, ((TomString)message).Decode());

    [DoesNotReturn]
    public void RaiseSelf() => throw OfferAndFail(Site.LastCall);

    public TomObject? Signal() => DynamicScope.Offer(this, stopsAtAnswer: true);

    public override void WriteTo(Printer printer)
    {
        printer.Object(Class);
        printer.Text(": ");
        printer.Object(Message);
    }

    private FaultException OfferAndFail(Site site)
    {
        DynamicScope.Offer(this, stopsAtAnswer: false);
        return Fault.Of("unhandled-condition", $"Unhandled {Class?.ToString() ?? "condition"}: {Message?.Decode() ?? "nil"}", site);
    }
}
