func plural(count:Int, noun:Text -> Text)
    return "$count $noun"

func main()
    say(plural(1, "cat"))
    say(plural(3, "dog"))
    say(plural(2, "fox"))
