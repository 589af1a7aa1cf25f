_SECOND := 1_000_000_000
_MINUTE := 60*_SECOND
_HOUR := 60*_MINUTE
_DAY := 24*_HOUR

_local_zone := "UTC"

# A day of the week.
enum Weekday(Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday)

# A reading of the calendar and the clock. `month` and `day` count from 1, but `day_of_year` from 0.
struct TimeInfo(year,month,day,hour,minute,second,nanosecond:Int, weekday:Weekday, day_of_year:Int, timezone:Text)

# A moment, counted from the start of 1970 in UTC.
struct Time(seconds:Int64, nanoseconds:Int64)
    # The real time.
    func now(-> Time)
        return _from_nanoseconds(clock_nanoseconds())

    # The local zone's name, which is `UTC` until it is set.
    func local_timezone(-> Text)
        return _local_zone

    # Sets the local zone; fails unless it is UTC or a fixed offset.
    func set_local_timezone(timezone:Text)
        check_zone(timezone)
        _local_zone = timezone

    # That reading of the zone's clock. Fields out of range roll over, so day 0 is the last of the month before.
    func new(year,month,day:Int, hour=0, minute=0, second=0.0, timezone=Time.local_timezone() -> Time)
        return _from_nanoseconds(clock_seconds(year, month, day, hour, minute, timezone)*_SECOND + _nanoseconds(second))

    # The time that many seconds after the start of 1970.
    func from_unix_timestamp(timestamp:Int64 -> Time)
        return Time(timestamp, 0)

    # The whole seconds since the start of 1970.
    func unix_timestamp(t:Time -> Int64)
        return t.seconds

    # What the zone's calendar and clock show.
    func info(t:Time, timezone=Time.local_timezone() -> TimeInfo)
        fields := clock_fields(t.seconds, timezone)
        weekdays : [Weekday] = [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday]
        return TimeInfo(
            year=fields[1]!, month=fields[2]!, day=fields[3]!,
            hour=fields[4]!, minute=fields[5]!, second=fields[6]!, nanosecond=t.nanoseconds,
            weekday=weekdays[fields[7]! + 1]!, day_of_year=fields[8]!, timezone=timezone,
        )

    # A later time, or with negative amounts an earlier one. The date rolls over: a month after 31 January is in March.
    func after(t:Time, seconds=0.0, minutes=0.0, hours=0.0, days=0, weeks=0, months=0, years=0, timezone=Time.local_timezone() -> Time)
        at := _from_nanoseconds(_since_1970(t) + _nanoseconds(seconds + 60*minutes + 3600*hours)).info(timezone)
        minute := clock_seconds(at.year + years, at.month + months, at.day + days + 7*weeks, at.hour, at.minute, timezone)
        return _from_nanoseconds((minute + at.second)*_SECOND + at.nanosecond)

    # The seconds from this time to the target.
    func seconds_till(t,target:Time -> Num)
        return Num(Int(target.seconds) - t.seconds, truncate=yes) + 1e-9*Num(Int(target.nanoseconds) - t.nanoseconds, truncate=yes)

    # The minutes from this time to the target.
    func minutes_till(t,target:Time -> Num)
        return t.seconds_till(target)/60

    # The hours from this time to the target.
    func hours_till(t,target:Time -> Num)
        return t.seconds_till(target)/3600

    # The time as C's `strftime` writes it.
    func format(t:Time, format="%c", timezone=Time.local_timezone() -> Text)
        return formatted(t.seconds, format, timezone)

    # The date, such as `2024-02-29`.
    func date(t:Time, timezone=Time.local_timezone() -> Text)
        return t.format("%F", timezone)

    # The time of day, such as `4:05pm` or `16:05`.
    func time(t:Time, seconds=no, am_pm=yes, timezone=Time.local_timezone() -> Text)
        minutes := (if seconds then "%M:%S" else "%M")
        return t.format((if am_pm then "%-l:$minutes%P" else "%H:$minutes"), timezone)

    # How far off it is in words, such as `3 hours ago` or `1 day from now`.
    func relative(t:Time, relative_to=Time.now(), timezone=Time.local_timezone() -> Text)
        ahead := _since_1970(t) - _since_1970(relative_to)
        distance := _distance(ahead.abs(), t.info(timezone), relative_to.info(timezone))
        return "now" if ahead == 0
        return distance ++ (if ahead < 0 then " ago" else " from now")

    # The time that the whole text spells in that format, or `none`.
    func parse(text:Text, format="%Y-%m-%dT%H:%M:%S%z", timezone=Time.local_timezone() -> Time?)
        return Time(parsed(text, format, timezone) or return none, 0)

# The real time.
func now(-> Time)
    return Time.now()

func _from_nanoseconds(total:Int -> Time)
    return Time(Int64(total/_SECOND), Int64(total mod _SECOND))

func _since_1970(t:Time -> Int)
    return Int(t.seconds)*_SECOND + t.nanoseconds

func _nanoseconds(seconds:Num -> Int)
    return Int(seconds, truncate=yes)*_SECOND + Int((seconds - seconds.trunc())*1e9, truncate=yes)

func _distance(nanoseconds:Int, a,b:TimeInfo -> Text)
    return _counted((a.year - b.year).abs(), "year") if nanoseconds >= 365*_DAY and a.year != b.year
    return _counted((12*(a.year - b.year) + a.month - b.month).abs(), "month") if nanoseconds >= 31*_DAY
    for unit, size in {"day": _DAY, "hour": _HOUR, "minute": _MINUTE}
        return _counted((nanoseconds + size/2)/size, unit) if nanoseconds >= size
    for unit, size in {"second": _SECOND, "millisecond": 1_000_000, "microsecond": 1_000}
        return _counted(nanoseconds/size, unit) if nanoseconds >= size
    return _counted(nanoseconds, "nanosecond")

func _counted(count:Int, unit:Text -> Text)
    return (if count == 1 then "1 $unit" else "$count $(unit)s")
