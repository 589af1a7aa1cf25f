implementation class Main: stdio

(int, int) (top, bottom) reduce (int, int) (n, d)
{
    (top, bottom) = (n, d);
}

void show (int, int) (n, d)
{
    [[out print (n, "/", d)] nl];
}

int main Array arguments
{
    [self show [self reduce (6, 8)]];
    [self show [self reduce (1071, 462)]];
    [self show [self reduce (5, 7)]];
}

end;
