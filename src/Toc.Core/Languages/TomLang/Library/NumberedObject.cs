using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>An object that can change, so its sharing matters. A program's classes derive from it only when debugged.</summary>
internal class NumberedObject : TomObject, INumbered
{
    public NumberedObject() => Number();

    public int Serial { get; private set; }

    public override TomObject Duplicate()
    {
        var copy = (NumberedObject)base.Duplicate();
        copy.Number();
        return copy;
    }

    // A string that cannot change is shown by its text. It may be a constant, which outlives a replay and so must use up no number.
    private void Number() => Serial = GetType() == typeof(TomString) ? 0 : RunContext.SerialFor(this);
}
