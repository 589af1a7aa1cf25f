func plural(count:Int, noun:Text, ending="s" -> Text)
    return "1 $noun" if count == 1
    return "$count $noun$ending"

func main()
    say(plural(1, "cat"))
    say(plural(3, "dog"))
    say(plural(2, "fox", ending="es"))
