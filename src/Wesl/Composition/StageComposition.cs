using Wesl.Linking;
using Wesl.Modules;

namespace Wesl.Composition;

/// <summary>The passes that shape entry points' inputs and outputs, in their order.</summary>
internal static class StageComposition
{
    public static void Apply(LinkedProgram program)
    {
        var stages = program.Interfaces;
        var variables = program.Has(Traits.StageVariable) ? new StageVariables(program).Distribute(stages) : [];
        VertexLayoutRules.Apply(program, stages);
        if (program.Diagnostics.HasErrors)
            return;

        new LocationNumbering(program, stages).Run();
        if (variables.Count > 0 && !program.Diagnostics.HasErrors)
            new Splicer(program, stages).Run(variables);
    }
}
