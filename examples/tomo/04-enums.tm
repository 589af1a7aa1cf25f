# Enums and pattern matching: a derivative
enum Expr(X, Constant(value:Int), Sum(left,right:@Expr), Product(left,right:@Expr))
    # Leave a tag out of a `when`, and the compiler names it.
    func derivative(e:Expr -> Expr)
        when e is X
            return Constant(1)
        is Constant
            return Constant(0)
        is Sum(a, b)
            return add(a[].derivative(), b[].derivative())
        is Product(a, b)
            return add(multiply(a[].derivative(), b[]), multiply(a[], b[].derivative()))

    func at(e:Expr, x:Int -> Int)
        when e is X then return x
        is Constant(value) then return value
        is Sum(a, b) then return a[].at(x) + b[].at(x)
        is Product(a, b) then return a[].at(x) * b[].at(x)

    func written(e:Expr -> Text)
        when e is X then return "x"
        is Constant(value) then return "$value"
        is Sum(a, b) then return "($(a[].written()) + $(b[].written()))"
        is Product(a, b) then return "$(a[].written())*$(b[].written())"

func add(a,b:Expr -> Expr)
    return b if a == Expr.Constant(0)
    return a if b == Expr.Constant(0)
    return Sum(@a, @b)

func multiply(a,b:Expr -> Expr)
    return Constant(0) if a == Expr.Constant(0) or b == Expr.Constant(0)
    return b if a == Expr.Constant(1)
    return a if b == Expr.Constant(1)
    return Product(@a, @b)

func main()
    f := add(multiply(X, X), multiply(Constant(3), X))
    slope := f.derivative()
    say("f(x)  = $(f.written())")
    say("f'(x) = $(slope.written())")
    say("f'(5) = $(slope.at(5))")
    >> slope
