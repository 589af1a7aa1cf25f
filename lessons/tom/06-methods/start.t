implementation class Main: stdio

void report int level
{
    int volume = level;
    int brightness = level;
    [[out print ("volume ", volume, ", brightness ", brightness)] nl];
}

int main Array arguments
{
    [self report -15];
    [self report 50];
    [self report 130];
}

end;
