namespace Wesl.Modules;

/// <summary>A path as an author wrote it: <c>super::a::b::c</c> has one super, the qualifier <c>a::b</c> and the name <c>c</c>.</summary>
internal sealed record WrittenPath(bool FromPackage, int Supers, string Qualifier, string Name)
{
    public bool IsAnchored => FromPackage || Supers > 0;

    /// <summary>Every segment after the anchor.</summary>
    public string Segments => ModulePath.Join(Qualifier, Name);

    /// <summary>This path as a module's, followed by more segments and a name.</summary>
    public WrittenPath Extend(string segments, string name) => this with { Qualifier = ModulePath.Join(Segments, segments), Name = name };

    public override string ToString() => (FromPackage ? "package::" : string.Concat(Enumerable.Repeat("super::", Supers))) + Segments;
}
