using Toc.Core.Inspection;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Inspection;

/// <summary>What is in an object. A long string that cannot change has no identity, and is known by what refers to it.</summary>
internal abstract class ObjectContents(TomReader reader, TomObject owner) : Datum
{
    public override string Type => Owner is TomClass ? $"class ({Owner})" : Reader.Classes.ClassOf(Owner).ToString();

    public override string? Identity => Owner is TomClass ? $"class {Owner.Tag}" : Serial > 0 ? $"{Serial}" : null;

    public override Tracker? Tracker =>
        Owner is TomClass @class ? TrackerOf(@class) : Serial > 0 ? TrackerOf(Serial, this is Elements) : null;

    protected TomReader Reader { get; } = reader;

    protected TomObject Owner { get; } = owner;

    private int Serial => (Owner as NumberedObject)?.Serial ?? 0;

    private static Tracker TrackerOf(TomClass @class) => replay =>
    {
        var variables = new Variables((TomReader)replay, ((TomReader)replay).Classes.ClassOf(@class));
        return () => variables;
    };

    private static Tracker TrackerOf(int serial, bool isElements) => replay =>
    {
        Datum? contents = null;
        return replay.Await(serial, made => contents ??=
            isElements ? new Elements((TomReader)replay, (TomCollection)made) : new Variables((TomReader)replay, (TomObject)made));
    };
}
