using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Time;

internal static class TimePrimitives
{
    [Builtin("clock_nanoseconds(-> Int)")]
    public static TomoInt Now() => ProgramClock.Current.SinceUnixEpoch().Ticks * TimeSpan.NanosecondsPerTick;

    [Builtin("check_zone(zone:Text)")]
    public static void CheckZone(TomoText zone) => ZoneOf(zone);

    [Builtin("clock_seconds(year,month,day,hour,minute:Int, zone:Text -> Int)")]
    public static TomoInt Seconds(TomoInt year, TomoInt month, TomoInt day, TomoInt hour, TomoInt minute, TomoText zone) =>
        new(Calendar.Seconds(year.ToBigInteger(), month.ToBigInteger(), day.ToBigInteger(), hour.ToBigInteger(), minute.ToBigInteger())
            - ZoneOf(zone).Offset);

    [Builtin("clock_fields(seconds:Int64, zone:Text -> [Int])")]
    public static TomoList Fields(long seconds, TomoText zone)
    {
        var time = Calendar.Reading(seconds, ZoneOf(zone));
        TomoInt[] fields = [time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second, (int)time.DayOfWeek, time.DayOfYear - 1];
        return TomoList.Of(fields);
    }

    [Builtin("formatted(seconds:Int64, format,zone:Text -> Text)")]
    public static TomoText Format(long seconds, TomoText format, TomoText zone) =>
        TomoText.Of(new TimeFormatter(seconds, ZoneOf(zone)).Format(format.ToString()));

    [Builtin("parsed(text,format,zone:Text -> Int64?)")]
    public static Optional<long> Parse(TomoText text, TomoText format, TomoText zone) =>
        new TimeParser(text.ToString(), ZoneOf(zone)).Parse(format.ToString()) is { } seconds ? Optionals.Some(seconds) : default;

    private static Zone ZoneOf(TomoText name) => Zone.Named(name.ToString());
}
