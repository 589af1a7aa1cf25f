use patterns

# The text as a JSON string, with its quotes.
func quote_text(text:Text -> Text)
    return quoted_string(text)

# What parsing gives.
enum JSONDecodeResult(Success(json:JSON), Failure(reason:Text))
    # The failure that shows where parsing got stuck.
    func invalid(text:Text -> JSONDecodeResult)
        return JSONDecodeResult.Failure("Unrecognized JSON: " ++ text.quoted())

# A JSON value.
enum JSON(Object(items:{Text:JSON}), Array(items:[JSON]), Boolean(value:Bool), String(text:Text), Number(n:Num), Null)
    # The value on one line.
    func encode(j:JSON -> Text)
        when j is Object(items)
            return "{" ++ ", ".join(["$(quote_text(key)): $(item.encode())" for key, item in items]) ++ "}"
        is Array(items)
            return "[" ++ ", ".join([item.encode() for item in items]) ++ "]"
        is Boolean(value)
            return (if value then "true" else "false")
        is String(text)
            return quote_text(text)
        is Number(n)
            return "$n"
        is Null
            return "null"

    # The value, with each object or array that is longer than `max_line` spread over lines.
    func pretty_print(j:JSON, max_line=80, indent="  ", current_indent="" -> Text)
        line := j.encode()
        return line if line.length <= max_line
        deeper := current_indent ++ indent
        when j is Object(items)
            members := ["\n$deeper$(quote_text(key)): $(item.pretty_print(max_line, indent, deeper))" for key, item in items]
            return "{" ++ ",".join(members) ++ "\n$current_indent}"
        is Array(items)
            members := ["\n$deeper$(item.pretty_print(max_line, indent, deeper))" for item in items]
            return "[" ++ ",".join(members) ++ "\n$current_indent]"
        else
            return line

    # Reads the value that starts the text. What follows it is ignored, or goes to `remainder`.
    func parse(text:Text, remainder:&Text?=none, trailing_commas=no -> JSONDecodeResult)
        rest := text
        json := _read_value(&rest)
        if json != none and json!.Number != none and remainder == none and rest != ""
            return JSONDecodeResult.invalid(text)
        return _result(json, text, rest, remainder)

    # As `parse`, but the value must be a string.
    func parse_text(text:Text, remainder:&Text?=none -> JSONDecodeResult)
        rest := text
        json := _read_string(&rest)
        return _result(json, text, rest, remainder)

func _result(json:JSON?, text,rest:Text, remainder:&Text? -> JSONDecodeResult)
    if remainder
        remainder[] = (if json then rest else text)
    return JSONDecodeResult.Success(json or return JSONDecodeResult.invalid(rest))

# Each reader takes what it reads from `rest`. If it fails, it leaves `rest` where it got stuck.
func _read_value(rest:&Text -> JSON?)
    return _read_array(rest) if _accept(rest, "[")
    return _read_object(rest) if _accept(rest, "{")
    return JSON.Boolean(yes) if _accept(rest, "true")
    return JSON.Boolean(no) if _accept(rest, "false")
    return JSON.Null if _accept(rest, "null")
    return _read_string(rest) or _read_number(rest)

func _read_string(rest:&Text -> JSON?)
    return JSON.String(parse_string(rest[], rest) or return none)

func _read_number(rest:&Text -> JSON?)
    after := ""
    n := Num.parse(rest[], &after) or return none
    rest[] = after
    return JSON.Number(n)

# However deep a fault lies in a member, the reader of the whole is stuck at that member's start.
func _read_member(rest:&Text -> JSON?)
    start := without_space(rest[])
    rest[] = start
    json := _read_value(rest)
    if not json
        rest[] = start
    return json

func _read_array(rest:&Text -> JSON?)
    items : @[JSON]
    while not _accept_mark(rest, "]")
        items.insert(_read_member(rest) or return none)
        stop if _accept_mark(rest, "]")
        return none unless _accept_mark(rest, ",")
    return JSON.Array(items[])

func _read_object(rest:&Text -> JSON?)
    items : @{Text:JSON}
    while not _accept_mark(rest, "}")
        rest[] = without_space(rest[])
        key := parse_string(rest[], rest) or return none
        return none unless _accept_mark(rest, ":")
        items[key] = _read_member(rest) or return none
        stop if _accept_mark(rest, "}")
        return none unless _accept_mark(rest, ",")
    return JSON.Object(items[])

func _accept(rest:&Text, word:Text -> Bool)
    return no unless rest.starts_with(word)
    rest[] = rest.from(word.length + 1)
    return yes

# White space before the mark is taken only with it.
func _accept_mark(rest:&Text, mark:Text -> Bool)
    ahead := without_space(rest[])
    return no unless ahead.starts_with(mark)
    rest[] = ahead.from(2)
    return yes
