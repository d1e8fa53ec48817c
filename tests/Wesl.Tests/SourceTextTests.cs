using System.Text;

namespace Wesl.Tests;

public class SourceTextTests
{
    private const string Clean = "// naïve — “café” €\nconst a = 1;\nconst b = 2;\n";

    public static TheoryData<byte[]> Saved =>
    [
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)],
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean.Replace("\n", "\r\n", StringComparison.Ordinal))],
        [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Clean)],
        Encoding.UTF8.GetBytes(Clean.Replace('\n', '\r')),
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Clean),
    ];

    [Theory]
    [MemberData(nameof(Saved))]
    public void A_file_gives_the_same_output_however_it_was_saved(byte[] bytes)
    {
        var linker = new Linker();
        linker.AddModule("package::main", ModuleSource.FromBytes(bytes));
        Assert.Equal(Clean, linker.Link("package::main").Wgsl);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\v")]
    [InlineData("\f")]
    [InlineData("\u0085")]
    [InlineData("\u2028")]
    [InlineData("\u2029")]
    public void Every_line_break_ends_a_comment_and_counts_as_one_line(string lineBreak)
    {
        var failure = Assert.Throws<WeslException>(() => new Linker().LinkSource($"// one{lineBreak}const a = 1;{lineBreak}const b = c;"));
        Assert.Equal(new SourceLocation("<source>", 3, 11, 1, "const b = c;"), Assert.Single(failure.Diagnostics).Location);
    }

    [Fact]
    public void A_binary_file_is_called_one()
    {
        var failure = Assert.Throws<WeslException>(() => new Linker().LinkSource("\u0089PNG\r\n\u001a\n\0\0"));
        Assert.Contains("binary", Assert.Single(failure.Diagnostics).Fix);
    }

    [Fact]
    public void A_source_cannot_drive_the_terminal()
    {
        var failure = Assert.Throws<WeslException>(() => new Linker().LinkSource("const a = \e[2J;"));
        Assert.DoesNotContain('\e', failure.Message);
        Assert.Contains("\e[1;31merror", failure.Diagnostics[0].ToString(color: true));
    }
}
