implementation class Main: stdio

int clamp int n to int high from: int low = 0
{
    = n;
    if (n > high)
        = high;
    if (n < low)
        = low;
}

void report int level
{
    int volume = [self clamp level to 100];
    int brightness = [self clamp level to 100 from: 20];
    [[out print ("volume ", volume, ", brightness ", brightness)] nl];
}

int main Array arguments
{
    [self report -15];
    [self report 50];
    [self report 130];
}

end;
