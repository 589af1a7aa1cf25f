# oracle: spec

lang Raw
    convert(n:Int -> Raw) return Raw.from_text("<$n>")

func main()
    n := 3
    >> "$5 $-2 $1.5 $'q' $(./a) ${1: 2} $[n]"
    >> `$n @n \@ \``
    >> ```@n \n $n```
    >> '''$n \t "'''
    >> $Raw`a @n`
    >> "a"~colorized
    >> "\q\101\x7e\{U0000000041}"
    >> ""
    block := """
        "quoted" \n $n
            deeper

        last
    """
    >> block
    started := "first
        second
    ....third"
    >> started
    nested := "
        $(if n > 1 then "many" else "one") and $("
            inner
        ")
    "
    >> nested
