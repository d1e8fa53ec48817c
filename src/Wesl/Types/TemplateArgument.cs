namespace Wesl.Types;

/// <summary>An argument of a predeclared type. Exactly one of the properties is set.</summary>
internal readonly record struct TemplateArgument
{
    public WgslType? Type { get; private init; }

    public ConstValue? Value { get; private init; }

    /// <summary>A predeclared word, such as <c>read_write</c> or <c>rgba8unorm</c>.</summary>
    public string? Enumerant { get; private init; }

    /// <summary>
    /// The caller's tag for an override, or for an expression over overrides. Compared with <see cref="object.Equals(object)"/>.
    /// </summary>
    public object? Override { get; private init; }

    public static TemplateArgument Of(WgslType type) => new() { Type = type };

    public static TemplateArgument Of(ConstValue value) => new() { Value = value };

    public static TemplateArgument OfEnumerant(string word) => new() { Enumerant = word };

    public static TemplateArgument OfOverride(object tag) => new() { Override = tag };

    public override string ToString() => WgslPrinter.Describe(this);
}
