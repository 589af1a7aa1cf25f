Array words = ["the quick fox jumps over the lazy dog" componentsSeparatedBy ' '];
MutableObjectArray kept = [MutableObjectArray new];

int i;
for (i = 0; i < [words length]; i++)
{
    String word = words[i];
    [kept add word];
}
[[out print kept] nl];
