# What a pattern matched, the position where that starts, and what each of its elements took.
struct PatternMatch(text:Text, index:Int, captures:[Text])

# What a match is replaced by, where `@1` stands for a capture. Pass its `.text`.
lang Replacement
    convert(text:Text -> Replacement)
        return Replacement.from_text(text.replace("@", "@@"))

# A pattern, such as `$Pat"{id}={int}"`. A text that is inserted into one matches only itself.
lang Pat
    convert(text:Text -> Pat)
        return Pat.from_text(escaped(text))

    convert(n:Int -> Pat)
        return Pat.from_text("$n")

    # The match that starts exactly at `pos`.
    func match(pattern:Pat, text:Text, pos=1 -> PatternMatch?)
        return _match(match_at(pattern.text, text, pos) or return none, pos)

    # Whether the match at the start covers the whole text.
    func matches(pattern:Pat, text:Text -> Bool)
        return pattern.capture(text) != none

    # The captures of the match at the start, if it covers the whole text.
    func capture(pattern:Pat, text:Text -> [Text]?)
        found := pattern.match(text) or return none
        return none if found.text.length < text.length
        return found.captures

    # Whether it matches anywhere in the text.
    func is_in(pattern:Pat, text:Text -> Bool)
        return pattern.length == 0 or search(pattern.text, text, &1) != none

    # All the matches, from left to right.
    func find_in(pattern:Pat, text:Text -> [PatternMatch])
        return [found for found in pattern.each_match(text)]

    # The matches, one at a time.
    func each_match(pattern:Pat, text:Text -> func(->PatternMatch?))
        pos := 1
        return func(->PatternMatch?)
            found := _match(search(pattern.text, text, &pos) or return none, pos)
            pos += found.text.length _max_ 1
            return found

    # Calls `fn` for each match; if `recursive`, first for the matches inside its captures.
    func for_each(pattern:Pat, text:Text, fn:func(m:PatternMatch), recursive=yes)
        for found in pattern.each_match(text)
            for part in found.captures
                pattern.for_each(part, fn) if recursive and part != found.text
            fn(found)

    # Replaces each match by what `fn` gives; if `recursive`, its captures have been through `map` first.
    func map(pattern:Pat, text:Text, fn:func(m:PatternMatch -> Text), recursive=yes -> Text)
        pieces : @[Text]
        rest := 1
        for found in pattern.each_match(text)
            pieces.insert(text.slice(rest, found.index - 1))
            rest = found.index + found.text.length
            if recursive
                found.captures = [(if part == found.text then part else pattern.map(part, fn)) for part in found.captures]
            pieces.insert(fn(found))
        return "".join(pieces) ++ text.from(rest)

    # Replaces each match. In the replacement `@1` is the first capture, `@0` the match and `@@` one `@`.
    func replace(pattern:Pat, text:Text, replacement:Text, backref="@", recursive=yes -> Text)
        return rewrite([pattern.text], [replacement], text, backref, recursive)

    # `replace` with several patterns at once. At each position the first in the table that matches is used.
    func translate(replacements:{Pat:Text}, text:Text, backref="@", recursive=yes -> Text)
        return rewrite([pattern.text for pattern in replacements.keys], replacements.values, text, backref, recursive)

    # The pieces between the matches, empty ones too. An empty pattern gives the clusters.
    func split(pattern:Pat, text:Text -> [Text])
        return [piece for piece in pattern.by_split(text)]

    # The pieces of `split`, one at a time.
    func by_split(pattern:Pat, text:Text -> func(->Text?))
        return pieces_between(pattern.text, text)

    # Removes the match at the start, and then the longest ending that is one match.
    func trim(pattern:Pat, text:Text, left=yes, right=yes -> Text)
        return trimmed(pattern.text, text, left, right)

func _match(parts:[Text], index:Int -> PatternMatch)
    return PatternMatch(parts[1]!, index, parts.from(2))
