// Conditions: handle an error without unwinding
implementation class Survey: State, stdio
{
    static ConditionClass bad-number;
}

void load Array arguments
{
    bad-number = [ConditionClass with error name "bad-number"];
}

// The code that finds a problem asks its callers what to do, and carries on with their answer.
int parse String text
{
    if (text[0] >= '0' && text[0] <= '9')
        return [text intValue];

    Condition problem = [Condition for text class bad-number message text];
    Number substitute = [problem signal];
    if (!substitute)
        [problem raise];
    = [substitute intValue];
}

int (sum) total String list
{
    Array items = [list componentsSeparatedBy ','];
    int i;
    unwind ([[out print ("  read ", i, " of ", [items length])] nl])
        for (i = 0; i < [items length]; i++)
            sum += [self parse items[i]];
}

int main Array arguments
{
    String answers = "10,20,many,40";

    // A handler runs on top of the stack. Its value goes back to `signal`...
    [[out print "Counting a bad number as 100:"] nl];
    int sum = bind ((bad-number, [IntNumber with 100])) [self total answers];
    [[out print ("  total ", sum)] nl];

    // ...unless it throws, which unwinds to the `catch` with that tag.
    [[out print "Giving up:"] nl];
    sum = catch (self)
        bind ((error, { [[out print ("  ", condition)] nl]; [self throw -1]; nil }))
            [self total answers];
    [[out print ("  total ", sum)] nl];
}

end;
