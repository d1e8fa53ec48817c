using Wesl.Reflection;

namespace Wesl.Testing;

/// <summary>What a shader left in its <c>read_write</c> buffers and storage textures.</summary>
public class RunResult
{
    private readonly List<(ResourceInfo Resource, object Value)> _written;

    internal RunResult(List<(ResourceInfo Resource, object Value)> written) => _written = written;

    /// <summary>All the numbers of a buffer, or of a place in one such as <c>lights[2].color</c>, without padding.</summary>
    /// <typeparam name="T">
    /// What to group them into: a number, a <c>System.Numerics</c> type, a tuple of integers, or a struct of your own with no padding.
    /// <see cref="byte"/> gives the bytes as they lie.
    /// </typeparam>
    /// <exception cref="ArgumentException">There is no such place, or its numbers are of another type.</exception>
    public T[] Read<T>(string path) where T : unmanaged
    {
        var (name, member) = BoundResources.Split(path);
        return Find<BufferContents>("read_write buffer", name).Read<T>(path, member);
    }

    /// <summary>As <see cref="Read"/>, for a place that holds exactly one <typeparamref name="T"/>.</summary>
    public T Get<T>(string path) where T : unmanaged => Read<T>(path) switch
    {
        [var only] => only,
        var all => throw new ArgumentException($"'{path}' holds {all.Length} {typeof(T).Name} values, not one."),
    };

    /// <summary>A storage texture.</summary>
    public TestImage GetImage(string name) => Find<TestImage>("storage texture", name);

    private T Find<T>(string what, string name) where T : class
    {
        var candidates = _written.Where(w => w.Value is T).ToList();
        return candidates.Find(w => w.Resource.IsCalled(name)).Value as T
            ?? throw HostErrors.Unknown($"{what} in use called", name, candidates.Select(w => w.Resource.Name));
    }
}

/// <summary>What a shader drew.</summary>
public sealed class DrawResult : RunResult
{
    internal DrawResult(List<(ResourceInfo, object)> written, IReadOnlyDictionary<int, TestImage> targets, TestImage? depth)
        : base(written) => (Targets, Depth) = (targets, depth);

    /// <summary>The target at the lowest location, or else the depth buffer.</summary>
    public TestImage Image =>
        Targets.Count > 0 ? Targets[Targets.Keys.Min()] : Depth ?? throw new InvalidOperationException("Nothing was drawn to.");

    /// <summary>The colour targets, by location.</summary>
    public IReadOnlyDictionary<int, TestImage> Targets { get; }

    /// <summary>
    /// The depth buffer, if there was one, with the depth in the first channel. It can be given to a <c>texture_depth_2d</c>.
    /// </summary>
    public TestImage? Depth { get; }
}
