namespace Wesl.Projects.Building;

/// <summary>The outcome of a link: a shader or errors, and when it was made.</summary>
internal sealed record LinkOutcome(LinkedShader? Shader, IReadOnlyList<Diagnostic> Diagnostics, int Generation)
{
    public static LinkOutcome Of(ShaderProject project, Func<LinkedShader> link)
    {
        var generation = project.Modules.Generation;
        try
        {
            var shader = project.Modules.Fault is { } fault ? throw fault : link();
            return new(shader, shader.Warnings, generation);
        }
        catch (WeslException exception)
        {
            return new(null, exception.Diagnostics, generation);
        }
    }

    public bool IsStale(ShaderProject project) => project.Modules.HasChangedSince(Generation, Shader?.Modules);
}
