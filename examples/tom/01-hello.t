// Hello, TOM
implementation class Greeter: State, stdio

int main Array arguments
{
    Greeter greeter = [Greeter new];
    [greeter greet "TOM"];
    [greeter greet "world" times: 2];
    = 0;
}

end;

implementation instance Greeter

void greet String name times: int n = 1
{
    while (n-- > 0)
        [[out print ("Hello, ", name, "!")] nl];
}

end;
