namespace Wesl.Types;

/// <summary>A type or a value cannot be made. The caller knows the place, and turns this into a diagnostic.</summary>
/// <param name="message">What is wrong, in the style of a diagnostic's message.</param>
/// <param name="isLimit">Whether the input is past one of our limits, rather than invalid WGSL.</param>
internal sealed class EvaluationException(string message, bool isLimit = false) : Exception(message)
{
    public bool IsLimit { get; } = isLimit;
}
