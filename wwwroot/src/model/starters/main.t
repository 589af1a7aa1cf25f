// Edit freely: the AST and IR follow as you type.
implementation class Hello: stdio

int fib int n
{
    = n < 2 ? n : [self fib n - 1] + [self fib n - 2];
}

int main Array argv
{
    [[out print "Hello from TOM!"] nl];
    [[out print ("fib 20 is ", [self fib 20])] nl];
    = 0;
}

end;
