implementation class Book: State end;

implementation instance Book
int price { = 20; }
end;

implementation class Wrapped end;

implementation instance Wrapped
int wrapping { = 3; }
end;

implementation class GiftBook: Book, Wrapped end;

implementation instance GiftBook
redefine int price { = [super price] + [self wrapping]; }
end;

implementation class Main: stdio

void ring-up Book item
{
    [out print ("price ", [item price])];
    if ([item isKindOf Wrapped])
        [out print ", wrapped"];
    [out nl];
}

int main Array arguments
{
    [self ring-up [Book new]];
    [self ring-up [GiftBook new]];
}

end;
