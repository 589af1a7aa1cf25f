enum Command(Home, East(steps:Int), North(steps:Int), Jump(x,y:Int))

func main()
    route := [Command.East(3), Command.Home, Command.Jump(10, 20), Command.North(2)]
    x := 0
    y := 0
    for command in route
        when command is Home
            x, y = 0, 0
        is East(steps)
            x += steps
        is North(steps)
            y += steps
        is Jump(to_x, to_y)
            x, y = to_x, to_y
        say("at $x, $y")
