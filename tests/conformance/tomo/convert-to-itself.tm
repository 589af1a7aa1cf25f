# oracle: spec

struct Point(x,y:Int)
struct Packet(body:[Byte])

struct Span(secs:Int)
    convert(t:Text -> Span)
        return Span(t.length)

func main()
    say("$(Point(Point(1, 2))) $(Span(Span(3)))")
    # A field that can take the value comes first.
    say("$(Packet(Packet([7])))")
