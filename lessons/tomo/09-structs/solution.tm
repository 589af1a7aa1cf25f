struct Vector(x,y:Int)
    func distance(v:Vector -> Int)
        return v.x.abs() + v.y.abs()

    func plus(a,b:Vector -> Vector)
        return Vector(a.x + b.x, a.y + b.y)

    func scaled_by(v:Vector, factor:Int -> Vector)
        return Vector(v.x * factor, v.y * factor)

func main()
    ball := Vector(0, 10)
    velocity := Vector(3, -1)
    say("velocity: $velocity")
    for in 3
        ball += velocity * 2
        say("$ball is $(ball.distance()) away")
