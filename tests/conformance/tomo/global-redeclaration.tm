# oracle: spec

>> total := 1
>> total := total + 1
= 2

func bump() total += 10

for i in 2
    later := i
    bump()
later := "declared after the loop's own"
snapshot := func() total
bump()
say("$later $total $(snapshot())")

struct Config(name=DEFAULT_NAME, size=Config.SIZE)
    SIZE := 4

DEFAULT_NAME := "plain"
>> Config()
>> Int.abs == Int.abs
>> bump == bump
