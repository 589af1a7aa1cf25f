// Classes and multiple inheritance

// Behaviour without state: any class that can tell its area may inherit it.
implementation class Shape: Comparable end;

implementation instance Shape

deferred double area;

int compare id other
{
    = [self area] < [other area] ? -1 : [self area] > [other area] ? 1 : 0;
}

end;

// State, with a getter and a setter made for it.
implementation class Named: State end;

implementation instance Named
{
    public mutable String name;
}
end;

implementation class Rectangle: Named, Shape

// `instance (id)` is an instance of whichever class receives the message.
instance (id) named String name size (double, double) (w, h)
{
    instance (id) shape = [[self alloc] initWithSize (w, h)];
    [shape set_name name];
    = shape;
}

end;

implementation instance Rectangle
{
    double width, height;
}

id initWithSize (double, double) (w, h)
{
    (width, height) = (w, h);
    = self;
}

double area { = width * height; }

// print sends `write` to an object.
OutputStream write OutputStream s
{
    = [s print (name, ", ", width, " by ", height, ", covers ", [self area])];
}

end;

implementation class Triangle: Rectangle end;

implementation instance Triangle
redefine double area { = [super area] / 2; }
end;

implementation class Main: stdio

int main Array arguments
{
    MutableObjectArray shapes = [MutableObjectArray new];
    [shapes add [Rectangle named "door" size (1.0, 2.25)]];
    [shapes add [Triangle named "sail" size (3.0, 4.0)]];
    [shapes add [Rectangle named "tile" size (0.5, 0.5)]];
    [shapes sort];

    int i;
    for (i = 0; i < [shapes length]; i++)
        [[out print shapes[i]] nl];
}

end;
