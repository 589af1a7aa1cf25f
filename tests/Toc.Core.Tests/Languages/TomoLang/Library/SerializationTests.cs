using CsCheck;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class SerializationTests
{
    private static readonly Shape Text = new TextShape("Text", TextKind.Text);
    private static readonly Shape Number = ScalarShapes.Named("Int");

    [Fact]
    public void Any_bytes_are_read_as_a_sound_value_or_refused()
    {
        var key = new PointerShape("@Int", Number);
        var value = new ListShape("[@Text?]", new OptionalShape("@Text?", new PointerShape("@Text", Text)));
        var shape = new TableShape("{@Int:[@Text?]}", key, value);
        var accepted = 0;
        Gen.OneOf<byte>(0, 0, 0, 0, 1, 1, 2, 2, 2, 4, 4, 3, 0x80, 0xFF).Array[0, 30].Holds(
            bytes =>
            {
                try
                {
                    var table = Serialization.Read<TomoTable>(TomoList.Of(bytes), shape);
                    var again = Serialization.Read<TomoTable>(Serialization.Write(table, shape), shape);
                    Assert.Equal(ValueOperations.Display(table, shape).ToString(), ValueOperations.Display(again, shape).ToString());
                    accepted += table.Count;
                }
                catch (FaultException refusal)
                {
                    Assert.Equal("serialization-failed", refusal.Code);
                }
            },
            times: 5000);
        Assert.NotEqual(0, accepted);
    }

    [Fact]
    public void One_cell_cannot_be_claimed_for_two_types()
    {
        var shape = new TableShape("{@Int:@Text}", new PointerShape("@Int", Number), new PointerShape("@Text", Text));
        byte[] bytes = [2, 2, 0, 14, 2, 0];

        var refusal = Assert.Throws<FaultException>(() => Serialization.Read<TomoTable>(TomoList.Of(bytes), shape));

        Assert.Equal("The bytes use pointer 1 for both Int and Text.", refusal.Message);
    }

    [Theory]
    [InlineData("1073741823", "00FEFFFFFF07")]
    [InlineData("1073741824", "010000000440000000")]
    [InlineData("-1073741824", "01FFFFFFFC40000000")]
    [InlineData("18446744073709551616", "0100000009010000000000000000")]
    public void An_Int_changes_form_at_thirty_bits(string digits, string hex)
    {
        var bytes = Serialization.Write(IntTests.Parse(digits), Number);

        Assert.Equal(hex, Convert.ToHexString(bytes.Span<byte>()));
        Assert.Equal(digits, Serialization.Read<TomoInt>(bytes, Number).ToString());
    }
}
