# Lists, tables and sets are values
func main()
    planets := ["Mercury", "Venus", "Earth", "Mars"]

    # Positions start at 1, and -1 is the last. A lookup may miss, so it gives an optional.
    say(planets[-1]!)
    say(planets[9] or "There is no ninth.")

    # Only what a pointer points at can change, and a copy never changes with it.
    tour := @planets
    tour.insert("Jupiter")
    tour.sort()
    say("$(tour[]) came from $planets")

    lengths := {name: name.length for name in planets}
    say("$lengths")

    # A table with a default never misses.
    initials : @{Text:Int=0}
    for name in planets
        initials[name.to(1)] += 1
    say("$(initials[])")

    rocky := {name for name in planets}
    with_moons := {"Earth", "Mars", "Jupiter"}
    say("Rocky, with moons: $(rocky.intersection(with_moons))")

    # A reduction folds with any operator, and can look at a key.
    say("Letters in all: $((+.length: planets) or 0)")
    say("Longest name: $((_max_.length: planets)!)")
