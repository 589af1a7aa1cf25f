# oracle: spec

enum Shape(Circle(r:Num), Dot)
    convert(s:Shape -> Text)
        when s is Circle(r) then return "circle of $r"
        is Dot then return "dot"

func main()
    # A Num could become a Circle, but it is not inserted as one.
    say("$(Shape.Circle(2)), $(@Shape.Dot), $(1.5)")
