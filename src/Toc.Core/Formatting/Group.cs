namespace Toc.Core.Formatting;

/// <summary>When a group is left on one line.</summary>
internal enum Fit
{
    /// <summary>If all of it fits.</summary>
    Whole,

    /// <summary>If it fits up to a line break that it is bound to hold, as a call does whose last argument has a block.</summary>
    FirstLine,

    /// <summary>Likewise, and also if what follows its first break would not fit on a new line either.</summary>
    UnlessBreakingHelps,
}

/// <summary>
/// Gaps that break together or not at all. One that was written broken stays so. That keeps the author's paragraphs, and it is why
/// formatting twice changes nothing: what broke once is then written broken, and what fitted still does.
/// </summary>
/// <param name="last">The last token that has to fit, with whatever cannot be parted from it.</param>
/// <param name="parent">It can break only if this does.</param>
internal sealed class Group(int last, Fit fit, Group? parent)
{
    public int Last { get; } = last;

    public Fit Fit { get; } = fit;

    public Group? Parent { get; } = parent;

    public bool WasBroken { get; set; }

    /// <summary>The next of a run that fills lines.</summary>
    public Group? Next { get; set; }

    /// <summary>Null until the printer gets to it, unless it was forced.</summary>
    public bool? IsBroken { get; set; }

    /// <summary>As far as can be told without measuring.</summary>
    public bool? WillBreak => IsBroken ?? (Parent, Parent?.WillBreak) switch
    {
        (_, false) => false,
        (null, _) or (_, true) when WasBroken => true,
        _ => null,
    };

    /// <summary>Once a filled line has overflowed, the later lines of its run no longer end where their author chose.</summary>
    public void Overflow()
    {
        IsBroken = true;
        for (; Next is { } later; Next = later.Next, later.Next = null)
        {
            later.WasBroken = false;
        }
    }

    public void Force()
    {
        IsBroken = true;
        Parent?.Force();
    }
}
