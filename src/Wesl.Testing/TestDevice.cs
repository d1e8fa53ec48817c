namespace Wesl.Testing;

/// <summary>
/// Compiles, runs and draws linked shaders from their reflection alone. It is safe to share between threads: runs take turns.
/// The device is opened on first use, and again after it is lost, so one bad test does not fail the rest.
/// </summary>
/// <remarks>
/// Every method throws <see cref="DeviceUnavailableException"/> if there is no device, <see cref="WeslException"/> if the device refuses
/// the shader, <see cref="ArgumentException"/> if the options do not fit it, and <see cref="DeviceLostException"/> if time runs out.
/// </remarks>
public sealed unsafe class TestDevice : IDisposable
{
    private readonly object _gate = new();
    private DawnDevice? _runner;
    private DawnDevice? _validator;

    /// <summary>The device for all the tests of a process.</summary>
    public static TestDevice Shared { get; } = new();

    /// <summary>How long one run may take on the device, not counting its wait for its turn. Thirty seconds unless set.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>What it runs on. Never Dawn's Null backend.</summary>
    public AdapterDescription Adapter => Use(null, gpu => gpu.Adapter);

    internal Func<DawnDevice> Open { get; init; } = DawnDevice.Open;

    /// <summary>
    /// Compiles the shader and builds a pipeline for each entry point, with 1 for each override that has no default.
    /// One that needs a feature that the adapter lacks, such as <c>shader-f16</c>, is checked on Dawn's Null backend.
    /// </summary>
    public void Compile(LinkedShader shader)
    {
        ArgumentNullException.ThrowIfNull(shader);
        Use(null, gpu =>
        {
            var fits = shader.Reflection.Features.All(gpu.Adapter.Features.Contains);
            new PipelineCheck(fits ? gpu : _validator ??= DawnDevice.OpenForValidation(), shader).Run();
            return true;
        });
    }

    /// <summary>Dispatches a compute entry point, and reads back what it can write.</summary>
    public RunResult Compute(LinkedShader shader, ComputeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(shader);
        options ??= new();
        var (x, y, z) = options.Workgroups;
        if (x < 1 || y < 1 || z < 1)
            throw new ArgumentException("Dispatch at least one workgroup in each dimension.", nameof(options));
        return Use(options.Timeout, gpu =>
        {
            using var module = new DeviceShader(gpu.Api, gpu.Device, shader);
            using var pipeline =
                module.CreateComputePipeline(new() { EntryPoint = options.EntryPoint, Overrides = OverridesFor(shader, options) });
            var resources = new BoundResources(gpu, shader.Reflection, pipeline.Layout.Info, options);
            using var groups = pipeline.Layout.CreateBindGroups(resources.ByPath);
            gpu.Submit(encoder =>
            {
                var pass = gpu.Api.CommandEncoderBeginComputePass(encoder, (ComputePassDescriptor*)null);
                gpu.Api.ComputePassEncoderSetPipeline(pass, pipeline.Handle);
                groups.Set(pass);
                gpu.Api.ComputePassEncoderDispatchWorkgroups(pass, (uint)x, (uint)y, (uint)z);
                gpu.Api.ComputePassEncoderEnd(pass);
                gpu.Api.ComputePassEncoderRelease(pass);
            });
            return new RunResult(resources.ReadBack());
        });
    }

    /// <summary>Makes one draw call, and reads back its targets.</summary>
    public DrawResult Draw(LinkedShader shader, DrawOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(shader);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Height);
        return Use(options.Timeout, gpu => new DrawRun(gpu, shader, options).Run());
    }

    /// <summary>Releases the device. Using this again opens another.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _runner?.Dispose();
            _validator?.Dispose();
            _runner = _validator = null;
        }
    }

    internal static Dictionary<string, double> OverridesFor(LinkedShader shader, RunOptions options) => options.Overrides
        .Where(given => !options.IgnoreUnused || shader.Reflection.Overrides.Any(o => o.IsCalled(given.Key)))
        .ToDictionary();

    private T Use<T>(TimeSpan? timeout, Func<DawnDevice, T> work)
    {
        lock (_gate)
        {
            var gpu = _runner ??= Open();
            gpu.Timeout = timeout ?? Timeout;
            try
            {
                var result = work(gpu);
                // A lost device reports no errors, so without this everything would seem to compile.
                gpu.ThrowIfLost();
                return result;
            }
            finally
            {
                if (gpu.IsLost)
                {
                    _runner = null;
                    gpu.Dispose();
                }
                else
                    gpu.ReleaseResources();
            }
        }
    }
}
