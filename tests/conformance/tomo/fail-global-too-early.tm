# oracle: spec
# expect: runtime-error
# stderr: limit

func twice(-> Int)
    return limit * 2 # <- error

say("start")
doubled := twice()
limit := 4
