enum Command(Home, East(steps:Int), North(steps:Int))

func main()
    route := [Command.East(3), Command.Home, Command.North(2)]
    x := 0
    y := 0
    for command in route
        when command is Home
            x, y = 0, 0
        is East(steps)
            x += steps
        is North(steps)
            y += steps
        say("at $x, $y")
