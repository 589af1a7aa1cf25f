# oracle: spec

enum Json(Null, Flag(on:Bool), Number(n:Num), Items(items:[Json]), Fields(fields:{Text:Json}), Words(text:Text))
enum Side(Left, Right)
struct Meters(n:Num)
    convert(feet:Int, inches:Int -> Meters) return Meters(feet * 0.25 + inches * 0.125)
    convert(side:Side -> Meters) return Meters((if side == Left then -1.0 else 1.0))
struct Counter(n=0)
    func bump(c:&Counter) c.n += 1
    func add_to(c:Counter, total:&Int) total[] += c.n

func small(n:Int8? -> Text) return "$n"
func pick(first:Bool -> Side?) return (if first then Left else none)

func main()
    doc : Json = {"a": [1, yes, "x", Null, [2.5]]}
    >> doc
    >> small(5) ++ small(none)
    >> pick(yes) == Left
    >> pick(no) or Right
    sides : [Side] = [Right, Left]
    >> sides == [Right, Left]
    >> Meters(4, inches=2)
    >> Meters(Left)
    >> Meters(2)
    >> Json("made")
    far : Meters = Side.Right
    >> far
    counter := Counter()
    counter.bump()
    total := 10
    counter.add_to(total)
    >> total
    wide := 300
    maybe : Int16? = wide
    >> maybe
    twice := @@Int8(4)
    >> twice + 1
    >> Byte(200) + Int16(100)
    >> Byte(3) * wide
    >> Int64(3) _max_ 4
    >> Num32(1.5) * 2 == 3
    >> Int8(300, truncate=yes)
    >> Int(Int8(3)) + Int(yes)
    name : CString = "c"
    >> name
    >> [[none], [1]]
    >> [@[], @[1]]
    >> {"a": {}, "b": {1}}
    >> [] == [1]
    >> [1] ++ []
