using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Library;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class ForeignFunctionTests
{
    private const string Plain = """
        putchar getchar puts printf fprintf sprintf snprintf fputs fputc putc fgetc getc fgets fread fwrite fopen fclose fflush feof
        scanf sscanf open read write close malloc calloc realloc free exit abort abs labs llabs atoi atol atof strtol strtod rand srand
        qsort strlen strcmp strncmp strcpy strncpy strcat strchr strstr memcpy memmove memset memcmp
        isalpha isdigit isalnum isspace isupper islower ispunct toupper tolower time clock strdup strtok getenv usleep
        """;

    private const string Mathematical =
        "sqrt cbrt pow exp log log2 log10 sin cos tan asin acos atan atan2 sinh cosh tanh floor ceil round trunc fabs fmod hypot fmin fmax";

    [Fact]
    public void Exactly_the_documented_functions_exist()
    {
        var expected = Plain.Split(' ', '\n').Concat(Mathematical.Split(' ').SelectMany(name => new[] { name, name + "f" }));
        Assert.Equal(expected.Order(), ForeignFunctions.Names.Order());
    }

    [Fact]
    public void Only_built_in_files_see_the_private_functions()
    {
        Assert.Null(ForeignFunctions.Find("toc_new"));
        Assert.NotNull(ForeignFunctions.Find("toc_new", fromBuiltInFile: true));
    }

    [Fact]
    public void Every_method_agrees_with_its_prototype() => Assert.All(ForeignFunctions.Names, name =>
    {
        var function = ForeignFunctions.Find(name)!;
        var signature = HostMethod.Of(function.Method).Signature;
        IrType[] parameters = [.. signature.Parameters.SkipWhile(type => type == Constant.CurrentRun.Type)];

        Assert.Equal(function.Parameters.Length, parameters.Length);
        Assert.All(function.Parameters, (kind, i) => Assert.True(i == function.ComparisonIndex || Holds(parameters[i], kind)));
        Assert.True(Holds(signature.Result, function.Result));
    });

    /// <summary>A shape has a letter for each parameter's class, a dot for varargs, and the result after a colon.</summary>
    [Theory]
    [InlineData("strlen", "p:i", true)]
    [InlineData("strlen", "p:", true)]
    [InlineData("strlen", "i:i", false)]
    [InlineData("strlen", "p:f", false)]
    [InlineData("strlen", "pp:i", false)]
    [InlineData("strlen", "p.:i", false)]
    [InlineData("getchar", ":i", true)]
    [InlineData("free", "p:i", false)]
    [InlineData("powf", "ff:f", true)]
    [InlineData("printf", "p.:i", true)]
    [InlineData("printf", "pifp:", true)]
    [InlineData("printf", ".:i", false)]
    [InlineData("open", "pi:i", true)]
    [InlineData("open", "pii:i", true)]
    [InlineData("open", "pi.:i", true)]
    [InlineData("open", "pif:i", false)]
    [InlineData("qsort", "piip:", true)]
    public void A_declaration_needs_only_the_right_shape(string name, string shape, bool isAccepted)
    {
        static ForeignClass Class(char letter) => (ForeignClass)"ifp".IndexOf(letter);
        ForeignClass[] parameters = [.. shape.TakeWhile(char.IsLetter).Select(Class)];
        ForeignClass? result = shape[^1] == ':' ? null : Class(shape[^1]);

        Assert.Equal(isAccepted, ForeignFunctions.Find(name)!.Accepts(parameters, shape.Contains('.'), result));
    }

    private static bool Holds(IrType type, ForeignClass? kind) => kind switch
    {
        ForeignClass.Integer => type.IsInteger || type == IrType.Bool,
        ForeignClass.Float => type.IsFloat,
        ForeignClass.Pointer => type == IrType.I64,
        _ => type == IrType.Void,
    };
}
