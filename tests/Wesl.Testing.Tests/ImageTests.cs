namespace Wesl.Testing.Tests;

public sealed class ImageTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(2, 0, true), InlineData(3, 0, false), InlineData(3, 0.25, true), InlineData(3, 0.24, false)]
    public void The_tolerance_has_a_size_and_a_share(int levels, double share, bool matches) =>
        Assert.Equal(matches, Grey(100 + levels).Compare(Grey(100), new(Pixels: share)).Matches);

    [Fact]
    public void NaN_and_another_size_never_match()
    {
        var nan = TestImage.Create(2, 2, (_, _) => new(float.NaN), TextureFormat.R32float);
        var any = new ImageTolerance(Channel: 1000);

        Assert.False(nan.Compare(Grey(0), any).Matches);
        Assert.Equal(
            "the image is 2 × 2, but should be 4 × 1", Grey(0).Compare(TestImage.Create(4, 1, (_, _) => default), any).ToString());
    }

    [Fact]
    public void A_missing_snapshot_fails_until_it_is_updated()
    {
        var error = Assert.Throws<ShaderTestException>(() => Grey(9).AssertMatches(_folder["a.png"], update: false));
        Assert.Contains("there is no snapshot", error.Message);
        Assert.Equal(["a.received.png"], _folder.List());

        Grey(9).AssertMatches(_folder["a.png"], update: true);

        Assert.Equal(["a.png"], _folder.List());
        Assert.Equal(Grey(9).Bytes, TestImage.Load(_folder["a.png"]).Bytes);
    }

    [Fact]
    public void A_difference_leaves_the_snapshot_and_shows_where_it_is()
    {
        Grey(0).Save(_folder["a.png"]);

        var error = Assert.Throws<ShaderTestException>(() => Grey(255).AssertMatches(_folder["a.png"], update: false));

        Assert.Contains("1 of 4 pixels differ; at (1, 0) actual (1, 1, 1, 1), expected (0, 0, 0, 1)", error.Message);
        Assert.Equal(Grey(255).Bytes, TestImage.Load(_folder["a.received.png"]).Bytes);
        var difference = TestImage.Load(_folder["a.diff.png"]);
        Assert.Equal((0f, true), (difference[1, 0].Y, difference[0, 0].Y > 0.5));
        Grey(0).AssertMatches(_folder["a.png"], update: false);
        Assert.Equal(["a.png"], _folder.List());
    }

    [Theory]
    [InlineData(0), InlineData(20), InlineData(45)]
    public void A_broken_snapshot_is_a_failure(int bytesKept)
    {
        Grey(7).Save(_folder["a.png"]);
        File.WriteAllBytes(_folder["a.png"], File.ReadAllBytes(_folder["a.png"])[..bytesKept]);

        Assert.Contains(
            "not a picture", Assert.Throws<ShaderTestException>(() => Grey(7).AssertMatches(_folder["a.png"], update: false)).Message);
    }

    private static TestImage Grey(int corner) =>
        TestImage.Create(2, 2, (x, y) => new(new Vector3((x, y) == (1, 0) ? corner / 255f : 0.5f), 1));
}
