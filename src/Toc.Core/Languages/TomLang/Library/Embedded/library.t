// TOM's library. A body of the form <c>Type.Member</c> names the .NET method that does the work; it takes the receiver (unless
// it has no use for it) and then the arguments, with tuples flattened. Inside a body, <c>Type.Member</c> (a, b) calls one.
// The order matters: a message to an Any takes the first declaration that fits.

<doc> Every object, class objects included, behaves as an instance of All. It is the usual type for "any object". </doc>
implementation instance All
<doc> Identity, unless a subclass says otherwise. </doc>
boolean equal All other <c>TomObject.IsEqualTo</c>
<doc> Objects that are equal must have the same hash. </doc>
int hash <c>TomObject.Hash</c>
<doc> Writes the object as print shows it, and returns the stream. Override it to change how an object prints. </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
<doc> Whether the receiver is an instance of the class or of a subclass. </doc>
boolean isKindOf All aClass <c>Objects.IsKindOf</c>
<doc> Whether the receiver has a method for the selector. Forwarding does not count. </doc>
boolean respondsTo selector s <c>Messaging.RespondsTo</c>
<doc> Abandons everything up to the latest catch whose tag is the receiver, which then gives the value. </doc>
void throw dynamic value <c>DynamicScope.Throw</c>
<doc> Sends the selector to the receiver, with one argument or a tuple of them. </doc>
dynamic perform selector s with dynamic arguments <c>Messaging.PerformWith</c>
<doc> Sends the selector to the receiver, with the arguments in an array, if any. Numbers are unboxed where needed. </doc>
dynamic perform selector s : Array arguments = nil <c>Messaging.PerformWithArray</c>
<doc> Asked when the receiver has no method for a selector. Return another object to pass the message on to it. </doc>
All forwardDelegate selector s { = self; }
end;

<doc> Gives a class instances. Nearly every class inherits from it. </doc>
implementation class State
<doc> A new instance, with every variable at its default. </doc>
instance (id) alloc <c>Objects.Allocate</c>
<doc> A new instance that has been sent init. </doc>
instance (id) new { = [[self alloc] init]; }
end;

implementation instance State
{
  <doc> The receiver's class. </doc>
  class (id) isa;
}
<doc> Prepares a new instance and returns it. This one does nothing. </doc>
id (self) init {}
<doc> The receiver's class. </doc>
class (id) class { = isa; }
<doc> A shallow copy. A collection's copy has its own storage. </doc>
id copy <c>TomRuntime.Copy</c>
end;

<doc> Objects that have an order, which is what sort needs. </doc>
implementation instance Comparable
<doc> Negative, zero or positive, as the receiver comes before, with or after the other. </doc>
deferred int compare id other;
end;

<doc> Gives the elements of something one at a time. </doc>
implementation instance Enumerator
<doc> (TRUE, element) while there are elements, and then (FALSE, nil) for good. </doc>
deferred (boolean, Any) next;
end;

<doc> A kind of condition. The kinds form a tree, and a handler for one also handles its descendants. </doc>
implementation class ConditionClass: State
<doc> A new kind of condition below a parent. </doc>
instance (id) with ConditionClass parent name ByteString name <c>ConditionClass.With</c>
end;

implementation instance ConditionClass
<doc> The name that it prints as. </doc>
ByteString name <c>ConditionClass.Name</c>
<doc> Whether the other is the receiver or one of its ancestors. </doc>
boolean isConditionSuper id other <c>ConditionClass.IsConditionSuper</c>
<doc> Writes its name. </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
end;

<doc> Something that has happened, to be raised or signalled. </doc>
implementation class Condition: State
<doc> A new condition about an object. </doc>
instance (id) (made) for All object class ConditionClass c message String m
{
  made = [self new];
  <c>TomCondition.Fill</c> (made, object, c, m);
}
end;

implementation instance Condition
<doc> The object that the condition is about. </doc>
Any object <c>TomCondition.Subject</c>
<doc> What kind of condition it is. </doc>
ConditionClass conditionClass <c>TomCondition.Class</c>
<doc> What happened, in words. </doc>
String message <c>TomCondition.Message</c>
<doc> Runs the handlers, innermost first, until one throws. If none does, the program stops. </doc>
void raise <c>TomCondition.RaiseSelf</c>
<doc> Returns the value of the first handler that handles it, or nil. </doc>
Any signal <c>TomCondition.Signal</c>
<doc> Writes "class-name: message". </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
end;

<doc> A number as an object, to be kept in a collection. Abstract. </doc>
implementation instance Number: State, Comparable
<doc> The value, cast to byte. </doc>
byte byteValue <c>TomNumber.IntValue</c>
<doc> The value, cast to char. </doc>
char charValue <c>TomNumber.IntValue</c>
<doc> The value, cast to int. </doc>
int intValue <c>TomNumber.IntValue</c>
<doc> The value, cast to long. </doc>
long longValue <c>TomNumber.LongValue</c>
<doc> The value, cast to float. </doc>
float floatValue <c>TomNumber.FloatValue</c>
<doc> The value, cast to double. </doc>
double doubleValue <c>TomNumber.DoubleValue</c>
<doc> -1, 0 or 1, by numeric value. </doc>
int compare Number other <c>TomNumber.Compare</c>
<doc> Whether the other is a Number of the same numeric value. </doc>
boolean equal All other <c>TomObject.IsEqualTo</c>
<doc> The same for equal numbers of any type. </doc>
int hash <c>TomObject.Hash</c>
<doc> Writes the value it holds. </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
end;

<doc> A byte as an object. </doc>
implementation class ByteNumber: Number
<doc> Boxes a byte. </doc>
instance (id) with byte value <c>TomNumber.WithInteger</c>
end;

<doc> A char as an object. </doc>
implementation class CharNumber: Number
<doc> Boxes a char. </doc>
instance (id) with char value <c>TomNumber.WithInteger</c>
end;

<doc> An int as an object. </doc>
implementation class IntNumber: Number
<doc> Boxes an int. </doc>
instance (id) with int value <c>TomNumber.WithInteger</c>
end;

<doc> A long as an object. </doc>
implementation class LongNumber: Number
<doc> Boxes a long. </doc>
instance (id) with long value <c>TomNumber.WithInteger</c>
end;

<doc> A float as an object. </doc>
implementation class FloatNumber: Number
<doc> Boxes a float. </doc>
instance (id) with float value <c>TomNumber.WithFloating</c>
end;

<doc> A double as an object. </doc>
implementation class DoubleNumber: Number
<doc> Boxes a double. </doc>
instance (id) with double value <c>TomNumber.WithFloating</c>
end;

<doc> Mathematical functions. A class that inherits from it can write sqrt (x). </doc>
implementation class Math
<doc> The square root. </doc>
double sqrt double x <c>Math.Sqrt</c>
<doc> The sine of an angle in radians. </doc>
double sin double x <c>Math.Sin</c>
<doc> The cosine of an angle in radians. </doc>
double cos double x <c>Math.Cos</c>
<doc> The tangent of an angle in radians. </doc>
double tan double x <c>Math.Tan</c>
<doc> The angle, in radians, that has this tangent. </doc>
double atan double x <c>Math.Atan</c>
<doc> e to the power x. </doc>
double exp double x <c>Math.Exp</c>
<doc> The natural logarithm. </doc>
double log double x <c>Mathematics.Log</c>
<doc> The greatest whole number that is not above x. </doc>
double floor double x <c>Mathematics.Floor</c>
<doc> The least whole number that is not below x. </doc>
double ceil double x <c>Mathematics.Ceiling</c>
<doc> The absolute value. </doc>
double fabs double x <c>Mathematics.Abs</c>
<doc> x to the power y. </doc>
double pow (double, double) (x, y) <c>Math.Pow</c>
end;

<doc> The running program. </doc>
implementation class Runtime
<doc> Ends the program at once, without cleanups. </doc>
void exit int code <c>RunContext.Exit</c>
end;

<doc> Empty: the predefined condition classes are global constants. </doc>
implementation class Conditions end;

<doc> Empty: TRUE, FALSE, YES and NO are global constants. </doc>
implementation class Constants end;

<doc> Empty: INT_MIN, INT_MAX, LONG_MIN and LONG_MAX are global constants. </doc>
implementation class Limits end;

<doc> The standard streams. A class that inherits from it writes out; any other writes [stdio out]. </doc>
implementation class stdio
{
  <doc> Standard input. </doc>
  public static InputStream in;
  <doc> Standard output. </doc>
  public static OutputStream out;
  <doc> Standard error. </doc>
  public static OutputStream err;
}
end;

<doc> Something that can be printed to. Abstract. </doc>
implementation instance OutputStream: State
<doc> Writes any value, a tuple element by element, and returns the receiver. </doc>
id (self) print dynamic value <c>Streams.Print</c>
<doc> Writes an integer in a base from 2 to 36, and returns the receiver. </doc>
id (self) print long value base: int b <c>Streams.PrintInBase</c>
<doc> Writes a line feed, and returns the receiver. </doc>
id (self) nl <c>Streams.NewLine</c>
<doc> Delivers what has been written, and returns the receiver. </doc>
id (self) flushOutput <c>Streams.Flush</c>
end;

<doc> Something that can be read from. Abstract. </doc>
implementation instance InputStream: State
<doc> The next byte, or -1 at the end. </doc>
int read <c>Streams.Read</c>
<doc> The next byte. Raises stream-eos at the end. </doc>
byte read <c>Streams.ReadByte</c>
<doc> The next line without its line feed, or nil at the end. </doc>
MutableByteString readLine <c>Streams.ReadLine</c>
end;

<doc> The class of out and err. </doc>
implementation class StandardOutput: OutputStream end;

<doc> The class of in. </doc>
implementation class StandardInput: InputStream end;

<doc> An array, a dictionary or a set. Abstract. </doc>
implementation instance Collection: State
<doc> The number of elements. </doc>
int length <c>TomCollection.Length</c>
<doc> Gives the elements in order. A dictionary's elements are its values. </doc>
Enumerator enumerator <c>TomCollection.Enumerator</c>
<doc> The first element that is equal to x, or nil. </doc>
Any member All x <c>TomCollection.Member</c>
<doc> Sends a selector without arguments to each element. </doc>
void makeElementsPerform selector s <c>TomCollection.MakeElementsPerform</c>
<doc> Writes (a b c), a dictionary as {k=v k=v}, and a string as its bytes. </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
end;

<doc> What a collection's enumerator is. </doc>
implementation instance CollectionEnumerator: State, Enumerator
<doc> (TRUE, element) while there are elements, and then (FALSE, nil) for good. </doc>
(boolean, Any) next
{
  if (<c>CollectionEnumerator.Advance</c> (self)) = (TRUE, <c>CollectionEnumerator.Current</c> (self));
}
end;

<doc> A collection whose elements are numbered from 0. Abstract. </doc>
implementation instance Indexed: Collection
<doc> The element at an index, boxed if it is a number; also written a[i]. </doc>
Any at int i <c>TomArray.ObjectAt</c>
end;

<doc> A sequence of elements. Abstract. </doc>
implementation class Array: Indexed
<doc> A new array of one value, or of the elements of a tuple. </doc>
instance (id) with dynamic elements <c>TomArray.With</c>
end;

implementation instance Array
<doc> Whether the other is an array with equal elements in the same order. </doc>
boolean equal All other <c>TomObject.IsEqualTo</c>
<doc> The same for equal arrays. </doc>
int hash <c>TomObject.Hash</c>
end;

<doc> An array that can change. Abstract. </doc>
implementation class MutableArray: Array
<doc> An empty array, as from new. </doc>
instance (id) withCapacity int n
{
  <c>Arguments.CheckSize</c> (self, n);
  = [self new];
}
end;

implementation instance MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set All x at int i <c>TomArray.SetObject</c>
<doc> Appends an element. </doc>
void add All x <c>TomArray.AddObject</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert All x at int i <c>TomArray.InsertObject</c>
<doc> Removes the element at an index. </doc>
void removeAt int i <c>TomArray.RemoveAt</c>
<doc> Removes every element. </doc>
void empty <c>TomArray.Empty</c>
<doc> Cuts the array to a length, or pads it with defaults. </doc>
void resize int n <c>TomArray.Resize</c>
<doc> Reverses the order of the elements. </doc>
void reverse <c>TomArray.Reverse</c>
<doc> Sorts into ascending order, objects by compare. Equal elements keep their order. </doc>
void sort <c>TomArray.Sort</c>
end;

<doc> An array of objects, which may be nil. </doc>
implementation class ObjectArray: Array end;

<doc> An array of objects that can change. </doc>
implementation class MutableObjectArray: ObjectArray, MutableArray end;

<doc> An array of unboxed bytes. </doc>
implementation instance ByteArray: Array
<doc> The element at an index; also written a[i]. </doc>
byte at int i <c>TomArray<T>.At</c>
end;

<doc> An array of unboxed bytes that can change. </doc>
implementation instance MutableByteArray: ByteArray, MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set byte x at int i <c>TomArray<T>.Set</c>
<doc> Appends an element. </doc>
void add byte x <c>TomArray<T>.Add</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert byte x at int i <c>TomArray<T>.Insert</c>
end;

<doc> An array of unboxed chars. </doc>
implementation instance CharArray: Array
<doc> The element at an index; also written a[i]. </doc>
char at int i <c>TomArray<T>.At</c>
end;

<doc> An array of unboxed chars that can change. </doc>
implementation instance MutableCharArray: CharArray, MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set char x at int i <c>TomArray<T>.Set</c>
<doc> Appends an element. </doc>
void add char x <c>TomArray<T>.Add</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert char x at int i <c>TomArray<T>.Insert</c>
end;

<doc> An array of unboxed ints. </doc>
implementation instance IntArray: Array
<doc> The element at an index; also written a[i]. </doc>
int at int i <c>TomArray<T>.At</c>
end;

<doc> An array of unboxed ints that can change. </doc>
implementation instance MutableIntArray: IntArray, MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set int x at int i <c>TomArray<T>.Set</c>
<doc> Appends an element. </doc>
void add int x <c>TomArray<T>.Add</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert int x at int i <c>TomArray<T>.Insert</c>
end;

<doc> An array of unboxed floats. </doc>
implementation instance FloatArray: Array
<doc> The element at an index; also written a[i]. </doc>
float at int i <c>TomArray<T>.At</c>
end;

<doc> An array of unboxed floats that can change. </doc>
implementation instance MutableFloatArray: FloatArray, MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set float x at int i <c>TomArray<T>.Set</c>
<doc> Appends an element. </doc>
void add float x <c>TomArray<T>.Add</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert float x at int i <c>TomArray<T>.Insert</c>
end;

<doc> An array of unboxed doubles. </doc>
implementation instance DoubleArray: Array
<doc> The element at an index; also written a[i]. </doc>
double at int i <c>TomArray<T>.At</c>
end;

<doc> An array of unboxed doubles that can change. </doc>
implementation instance MutableDoubleArray: DoubleArray, MutableArray
<doc> Replaces an element, or appends one if the index is the length; also written a[i] = x. </doc>
void set double x at int i <c>TomArray<T>.Set</c>
<doc> Appends an element. </doc>
void add double x <c>TomArray<T>.Add</c>
<doc> Inserts an element before an index from 0 to the length. </doc>
void insert double x at int i <c>TomArray<T>.Insert</c>
end;

<doc> Text, as an array of bytes. Abstract. </doc>
implementation instance String: ByteArray, Comparable
<doc> A copy of a part. A length of -1 means "the rest". </doc>
String substring (int, int) (start, length) <c>TomString.Substring</c>
<doc> The decimal integer at the start, after any white space, or 0. It wraps. </doc>
int intValue <c>TomString.LongValue</c>
<doc> The decimal integer at the start, after any white space, or 0. It wraps. </doc>
long longValue <c>TomString.LongValue</c>
<doc> The decimal number at the start, after any white space, or 0. </doc>
double doubleValue <c>TomString.DoubleValue</c>
<doc> A copy with ASCII letters in upper case. </doc>
String upcase <c>TomString.Upcase</c>
<doc> A copy with ASCII letters in lower case. </doc>
String downcase <c>TomString.Downcase</c>
<doc> The start and length of the first match, or (0, -1). </doc>
(int, int) rangeOfString String s
{
  int start = <c>TomString.Find</c> (self, s);
  = start < 0 ? (0, -1) : (start, <c>TomString.LengthOf</c> (s));
}
<doc> The pieces between the separators, empty ones included. </doc>
MutableArray componentsSeparatedBy byte b <c>TomString.Split</c>
<doc> -1, 0 or 1, by bytes. </doc>
int compare String other <c>TomString.Compare</c>
<doc> Whether the other is a string or an array with the same bytes. </doc>
boolean equal All other <c>TomObject.IsEqualTo</c>
<doc> The same for equal strings. </doc>
int hash <c>TomObject.Hash</c>
<doc> Writes its bytes. </doc>
OutputStream write OutputStream s <c>Objects.Write</c>
end;

<doc> The class of string constants. </doc>
implementation class ByteString: String end;

<doc> A string that can change. Printing to it appends. Abstract. </doc>
implementation class MutableString: String, MutableByteArray, OutputStream end;

<doc> The way to build a string: [[MutableByteString new] print (a, b)]. </doc>
implementation class MutableByteString: ByteString, MutableString end;

<doc> Values under keys that are matched by hash and equal, in order of insertion. Abstract. </doc>
implementation instance Dictionary: Collection
<doc> The value under a key, or nil; also written d[key]. </doc>
Any at All key <c>ObjectTable.At</c>
<doc> Gives the keys in order. </doc>
Enumerator keyEnumerator <c>TomCollection.KeyEnumerator</c>
end;

<doc> A Dictionary that can change. </doc>
implementation instance MutableDictionary: Dictionary
<doc> Adds or replaces the value under a key; also written d[key] = value. </doc>
void set All value at All key <c>ObjectDictionary.Set</c>
<doc> Removes a key and its value, if it is there. </doc>
void remove All key <c>ObjectTable.Remove</c>
<doc> Removes everything. </doc>
void empty <c>OrderedTable.Empty</c>
end;

<doc> Values under int keys, in order of insertion. Abstract. </doc>
implementation instance IntDictionary: Collection
<doc> The value under a key, or nil; also written d[key]. </doc>
Any at int key <c>IntDictionary.At</c>
<doc> Gives the keys in order, as IntNumbers. </doc>
Enumerator keyEnumerator <c>TomCollection.KeyEnumerator</c>
end;

<doc> An IntDictionary that can change. </doc>
implementation instance MutableIntDictionary: IntDictionary
<doc> Adds or replaces the value under a key; also written d[key] = value. </doc>
void set All value at int key <c>IntDictionary.Set</c>
<doc> Removes a key and its value, if it is there. </doc>
void remove int key <c>IntDictionary.Remove</c>
<doc> Removes everything. </doc>
void empty <c>OrderedTable.Empty</c>
end;

<doc> Distinct objects, matched by hash and equal, in order of insertion. Abstract. </doc>
implementation class Set: Collection end;

<doc> A Set that can change. </doc>
implementation instance MutableSet: Set
<doc> Adds an object, unless an equal one is there. </doc>
void add All x <c>TomSet.Add</c>
<doc> Removes the member that is equal to x, if there is one. </doc>
void remove All x <c>ObjectTable.Remove</c>
<doc> Removes every member. </doc>
void empty <c>OrderedTable.Empty</c>
end;
