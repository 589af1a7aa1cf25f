struct Vector(x,y:Int)
    func distance(v:Vector -> Int)
        return v.x.abs() + v.y.abs()

func main()
    ball := Vector(0, 10)
    velocity := Vector(3, -1)
    say("velocity: $velocity")
    for in 3
        say("$ball is $(ball.distance()) away")
