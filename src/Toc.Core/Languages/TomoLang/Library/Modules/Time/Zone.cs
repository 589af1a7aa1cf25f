using System.Globalization;
using System.Text.RegularExpressions;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Time;

/// <summary>UTC or a fixed offset from it. There is no zone database, so a program gives the same times on every machine.</summary>
/// <param name="Offset">Seconds east of UTC.</param>
/// <param name="Label">What <c>%Z</c> writes.</param>
internal sealed partial record Zone(int Offset, string Label)
{
    private const int SecondsPerHour = 3600;

    public static Zone Named(string name) => Find(name) ?? throw Failures.BadArgument(
        $"The time zone \"{name}\" is not known. The playground has only UTC and fixed offsets, such as \"+02:00\" or \"EST5\".");

    private static Zone? Find(string name)
    {
        if (name is "UTC" or "GMT" or "Etc/UTC" or "Etc/GMT")
        {
            return new(0, name[^3..]);
        }

        var parts = Form().Match(name).Groups;
        int hours = Number(parts["hours"]), east = (hours * SecondsPerHour) + (Number(parts["minutes"]) * 60);
        east *= parts["sign"].Value == "-" ? -1 : 1;

        // POSIX counts westwards, and ISO 8601 eastwards.
        return !parts[0].Success || hours > 24 ? null
            : parts["label"].Success ? new(-east, parts["label"].Value)
            : !parts["etc"].Success ? new(east, name)
            : hours <= (east < 0 ? 14 : 12) ? new(-east, $"{(east < 0 ? '+' : '-')}{hours:00}")
            : null;
    }

    private static int Number(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        """
        \A( ((?<label>[A-Za-z]{3,}) | <(?<label>[A-Za-z0-9+-]+)>) (?<sign>[+-])? (?<hours>[0-9]{1,2}) (:(?<minutes>[0-5][0-9]))?
          | (?<etc>Etc/GMT) (?<sign>[+-]) (?<hours>[1-9][0-9]?)
          | (?<sign>[+-]) (?<hours>[0-9]{2}) : (?<minutes>[0-5][0-9])
        )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Form();
}
