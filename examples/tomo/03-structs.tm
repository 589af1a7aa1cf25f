# Structs, methods and operators
struct Fraction(top:Int, bottom=1)
    func reduced(f:Fraction -> Fraction)
        common := f.top.gcd(f.bottom)
        return Fraction(f.top / common, f.bottom / common)

    # Methods with these names give + and * their meaning.
    func plus(a,b:Fraction -> Fraction)
        return Fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom).reduced()

    func times(a,b:Fraction -> Fraction)
        return Fraction(a.top * b.top, a.bottom * b.bottom).reduced()

    # Interpolation uses a conversion to Text if there is one.
    convert(f:Fraction -> Text)
        return "$(f.top)/$(f.bottom)"

func main()
    half := Fraction(1, 2)
    third := Fraction(bottom=3, top=1)
    say("$half + $third = $(half + third)")
    say("$half * $third = $(half * third)")

    harmonic := (+: Fraction(1, n) for n in 50)!
    say("1/1 + 1/2 + ... + 1/50 = $harmonic")

    # Every type can be compared, hashed and shown without any code of yours.
    names := {half: "a half", third: "a third"}
    >> names[Fraction(2, 4).reduced()]
    >> half
