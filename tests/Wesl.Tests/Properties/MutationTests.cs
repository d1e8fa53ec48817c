using CsCheck;

namespace Wesl.Tests.Properties;

/// <summary>What holds for any change to the repository's own sources. scripts/fuzz tries the same rules for longer.</summary>
public class MutationTests
{
    internal static readonly Gen<Edit[]> Edits = Gen
        .Select(Gen.Int[0, 255], Gen.Int[0, 65535], Gen.Int[0, 65535], (kind, place, choice) => new Edit(kind, place, choice))
        .Array[1, 3];

    private static readonly Gen<string> s_mutants =
        Gen.Select(Gen.OneOf(Corpus.Fixtures.Where(text => text.Length < 2000).ToArray()), Edits, Corpus.Mutate);

    [Fact]
    public void Any_mutation_gives_output_or_diagnostics()
    {
        var (linked, refused) = (0, 0);
        s_mutants.Check(5000, text =>
        {
            if (LinkInvariants.Read(text) is { } fixture)
                _ = LinkInvariants.OutputOrDiagnostics(fixture) is null ? refused++ : linked++;
        });
        Assert.True(linked > 250 && refused > 250, $"Too few mutants of one kind: {linked} linked and {refused} were refused.");
    }

    [Fact]
    public void Linking_the_output_again_changes_nothing() => Gen.Frequency(
        (30, s_mutants),
        (1, Property.Sized(5, (size, random) => new RandomGraph(size, random).ToString())),
        (1, Property.Sized(6, (size, random) => new RandomPipeline(size, random).ToString()))).Check(4000, text =>
        {
            if (LinkInvariants.Read(text) is { } fixture)
                LinkInvariants.RelinkingChangesNothing(fixture);
        });
}
