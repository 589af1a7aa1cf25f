// Extensions, selectors and forwarding

// An extension adds methods to any class, the library's too.
implementation instance String extension Play

String shouted
{
    = [[MutableByteString new] print ([self upcase], "!")];
}

String backwards
{
    MutableByteString result = [[MutableByteString new] print self];
    [result reverse];
    = result;
}

end;

// A spy understands nothing. It reports each message and names an object that does.
implementation class Spy: State, stdio end;

implementation instance Spy
{
    mutable All target;
}

All forwardDelegate selector message
{
    [[out print ("(someone sent `", message, "`)")] nl];
    = target;
}

end;

implementation class Main: stdio

// A selector is a message as a value.
void show selector message of All receiver
{
    String answer = [receiver perform message];
    [[out print (message, ": ", answer)] nl];
}

int main Array arguments
{
    [self show selector (String shouted) of "stressed"];
    [self show selector (String backwards) of "stressed"];

    Spy spy = [Spy new];
    [spy set_target "drawer"];

    // Casts are not checked: what counts is whether the object answers.
    String disguised = String (spy);
    [[out print [[disguised backwards] shouted]] nl];
}

end;
