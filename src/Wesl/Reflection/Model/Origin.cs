namespace Wesl.Reflection;

/// <summary>Where something reflected was declared. Places and comments are found only when they are asked for.</summary>
internal abstract class Origin
{
    /// <summary>The path of the declaring module.</summary>
    public abstract string Module { get; }

    public abstract SourceLocation? Location { get; }

    /// <summary>The comment that the author put on the declaration, without its markers.</summary>
    public abstract string? Comment { get; }
}
