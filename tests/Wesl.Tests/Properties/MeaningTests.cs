using Wesl.Testing;

namespace Wesl.Tests.Properties;

/// <summary>Linking never changes what a shader means, as the device shows.</summary>
public class MeaningTests
{
    [DeviceFact]
    public void Random_module_graphs_compute_what_their_model_says() =>
        Property.Sized(5, (size, random) => new RandomGraph(size, random)).Check(25, graph =>
        {
            var fixture = new Fixture(graph.ToString());
            LinkOptions[] variants =
                [fixture.Options, fixture.Options with { Mangling = Mangling.Underscore }, fixture.Options with { Minify = true }];
            foreach (var options in variants)
            {
                var results = TestDevice.Shared.Compute(fixture.NewLinker().Link("package::main", options)).Read<uint>("host::results");
                Assert.Equal(graph.Expected, results[..graph.Expected.Length]);
            }
        });

    [DeviceFact]
    public void Every_value_of_a_random_pipeline_arrives() =>
        Property.Sized(6, (size, random) => new RandomPipeline(size, random)).Check(60, pipeline =>
        {
            var options = new DrawOptions { Vertex = "vs", Fragment = "fs", Width = 1, Height = 1, Attributes = pipeline.Attributes };
            var seen = TestDevice.Shared.Draw(new Fixture(pipeline.ToString()).Link(), options).Read<float>("package::main::seen");
            Assert.Equal(pipeline.Expected, seen.Select(value => MathF.Round(value, 1)));
        });
}
