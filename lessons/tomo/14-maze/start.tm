struct Place(row,column:Int)
    func neighbours(p:Place -> [Place])
        return [
            Place(p.row - 1, p.column)
            Place(p.row + 1, p.column)
            Place(p.row, p.column - 1)
            Place(p.row, p.column + 1)
        ]

func read_maze(-> {Place:Text})
    maze : @{Place:Text}
    for row, line in (/dev/stdin).lines()!
        for column, letter in line.split()
            maze[Place(row, column)] = letter
    return maze[]

func shortest(maze:{Place:Text}, start:Place -> Int?)
    steps := @{start: 0}
    queue := @[start]
    repeat
        here := queue.pop(1) or stop
        return steps[here] if maze[here] == "E"
    return none

func main()
    maze := read_maze()
    starts := [place for place, letter in maze if letter == "S"]
    for start in starts
        if length := shortest(maze, start)
            say("From $start: $length steps")
        else
            say("From $start: no way out")
