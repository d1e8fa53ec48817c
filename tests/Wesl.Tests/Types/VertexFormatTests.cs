using Wesl.Types;

namespace Wesl.Tests.Types;

public class VertexFormatTests
{
    [Fact]
    public void Each_member_of_the_enum_has_its_own_row() => Assert.All(Enum.GetValues<AttributeFormat>(), format =>
    {
        Assert.Equal(format.ToString(), VertexFormats.Name(format).Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
        Assert.Equal(format, VertexFormats.Parse(VertexFormats.Name(format).Replace('-', '_')));
    });

    [Theory]
    [InlineData(AttributeFormat.Uint8, 1, 1)]
    [InlineData(AttributeFormat.Snorm8x2, 2, 2)]
    [InlineData(AttributeFormat.Float16x4, 8, 4)]
    [InlineData(AttributeFormat.Sint32x3, 12, 4)]
    [InlineData(AttributeFormat.Unorm1010102, 4, 4)]
    public void Sizes_and_alignments(AttributeFormat format, int size, int align) =>
        Assert.Equal((size, align), (VertexFormats.Size(format), VertexFormats.Align(format)));
}
