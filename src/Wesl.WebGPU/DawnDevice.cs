using System.Diagnostics;
using System.Runtime.InteropServices;
using Wesl.WebGPU.Dawn;
using Wesl.WebGPU.Install;

namespace Wesl.WebGPU;

/// <summary>
/// A device on Dawn, Chrome's WebGPU, behind Silk.NET's API, for tests and tools that have no window and perhaps no GPU.
/// It has every standard feature and the best limits of its adapter. Use it from one thread at a time.
/// </summary>
public sealed unsafe partial class DawnDevice : IDisposable
{
    private static readonly string[] FeatureNames =
    [
        "depth-clip-control", "depth32float-stencil8", "timestamp-query", "texture-compression-bc", "texture-compression-bc-sliced-3d",
        "texture-compression-etc2", "texture-compression-astc", "texture-compression-astc-sliced-3d", "indirect-first-instance",
        "shader-f16", "rg11b10ufloat-renderable", "bgra8unorm-storage", "float32-filterable", "float32-blendable", "clip-distances",
        "dual-source-blending", "subgroups", "core-features-and-limits",
    ];

    private readonly Reply _loss = new();
    private bool _abandoned;

    private DawnDevice(WebGpuApi api, BackendType backend, bool mustExecute)
    {
        Api = api;
        Instance = api.CreateInstance((InstanceDescriptor*)null);
        if (Instance is null)
            throw new DeviceUnavailableException("Dawn could not start.");
        Adapter* adapter = null;
        try
        {
            adapter = RequestAdapter(backend);
            var features = new FeatureName[api.AdapterEnumerateFeatures(adapter, (FeatureName*)null)];
            fixed (FeatureName* first = features)
                api.AdapterEnumerateFeatures(adapter, first);
            Adapter = Describe(adapter, features);
            if (mustExecute && Adapter.Backend == BackendType.Null)
            {
                throw new DeviceUnavailableException("Dawn found no usable driver and offered its Null backend, which runs nothing. " +
                    $"Unset VK_ICD_FILENAMES and VK_DRIVER_FILES if they are set. {DawnFiles.HowToInstall}");
            }
            Device = RequestDevice(adapter, features);
            Queue = api.DeviceGetQueue(Device);
        }
        catch
        {
            if (adapter is not null)
                api.AdapterRelease(adapter);
            api.InstanceRelease(Instance);
            throw;
        }
        api.AdapterRelease(adapter);
    }

    /// <summary>Silk.NET's API, bridged to Dawn. A function that the bridge lacks throws <see cref="NotSupportedException"/>.</summary>
    public WebGpuApi Api { get; }

    /// <summary>The instance, whose <c>InstanceProcessEvents</c> delivers the callbacks of mapping and of the queue.</summary>
    public Instance* Instance { get; private set; }

    /// <summary>The device.</summary>
    public Device* Device { get; private set; }

    /// <summary>The device's queue.</summary>
    public Queue* Queue { get; private set; }

    /// <summary>What the device runs on.</summary>
    public AdapterDescription Adapter { get; }

    /// <summary>How long to wait for submitted work before the device is given up. Thirty seconds unless set.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>Whether the device was lost, or given up after <see cref="Timeout"/>.</summary>
    public bool IsLost => _abandoned || _loss.Arrived;

    // Work that never ends keeps the software driver's threads, in this process, for good.
    private static bool DriverIsStuck { get; set; }

    /// <summary>Opens a device that runs shaders, from the Dawn in <see cref="DawnInstaller.DefaultFolder"/>.</summary>
    /// <exception cref="DeviceUnavailableException">Dawn is not installed, or has only its Null backend.</exception>
    public static DawnDevice Open() => Open(BackendType.Undefined, mustExecute: true);

    /// <summary>Opens Dawn's Null backend, which needs no driver and validates shaders and pipelines in full, but runs nothing.</summary>
    /// <exception cref="DeviceUnavailableException">Dawn is not installed.</exception>
    public static DawnDevice OpenForValidation() => Open(BackendType.Null, mustExecute: false);

    /// <summary>Waits until all submitted work is done.</summary>
    /// <exception cref="DeviceLostException">The device was lost, or <see cref="Timeout"/> passed.</exception>
    /// <exception cref="DeviceUnavailableException">This is the Null backend, which has run nothing.</exception>
    public void Wait()
    {
        RequireExecution();
        var reply = new Reply();
        Api.QueueOnSubmittedWorkDone(Queue, Reply.ForWork, reply.NewUserdata());
        Await(reply);
    }

    /// <summary>Releases the device and what its <c>Create</c> methods made.</summary>
    public void Dispose()
    {
        // Releasing a device waits for its work, so one that was given up is left to the end of the process.
        if (Device is not null && !_abandoned)
        {
            ReleaseResources();
            Api.QueueRelease(Queue);
            Api.DeviceDestroy(Device);
            Api.DeviceRelease(Device);
            Api.InstanceRelease(Instance);
        }
        Queue = null;
        Device = null;
        Instance = null;
    }

    internal static DawnDevice Open(BackendType backend, bool mustExecute)
    {
        var api = new WebGpuApi(new DawnContext(DawnLibrary.Load(DawnInstaller.DefaultFolder)));
        return DriverIsStuck ? DawnLibrary.WithFreshDriver(Create) : DawnLibrary.WithDriver(Create);

        DawnDevice Create() => new(api, backend, mustExecute);
    }

    internal void ThrowIfLost()
    {
        ObjectDisposedException.ThrowIf(Device is null, this);
        if (IsLost)
            throw new DeviceLostException($"the device was lost: {_loss.Error ?? "earlier work did not finish"}");
    }

    private void RequireExecution()
    {
        ThrowIfLost();
        if (Adapter.Backend == BackendType.Null)
            throw new DeviceUnavailableException("this device is Dawn's Null backend, which runs nothing. Use DawnDevice.Open.");
    }

    private void Await(Reply reply)
    {
        var start = Stopwatch.GetTimestamp();
        for (Api.InstanceProcessEvents(Instance); !reply.Arrived; Api.InstanceProcessEvents(Instance))
        {
            ThrowIfLost();
            var waited = Stopwatch.GetElapsedTime(start);
            if (waited > Timeout && Timeout != System.Threading.Timeout.InfiniteTimeSpan)
            {
                DriverIsStuck = _abandoned = true;
                throw new DeviceLostException(FormattableString.Invariant($"the device did not finish within {Timeout.TotalSeconds} s"));
            }
            // Most work is done in less time than the shortest sleep.
            Thread.Sleep(waited.TotalMilliseconds < 1 ? 0 : 1);
        }
        ThrowIfLost();
        if (reply.Error is { } error)
            throw new DeviceLostException(error);
    }

    private Adapter* RequestAdapter(BackendType backend)
    {
        var reply = new Reply();
        var options = new RequestAdapterOptions { BackendType = backend, PowerPreference = PowerPreference.HighPerformance };
        Api.InstanceRequestAdapter(Instance, &options, Reply.ForAdapter, reply.NewUserdata());
        return reply.Result != 0
            ? (Adapter*)reply.Result
            : throw new DeviceUnavailableException($"Dawn has no adapter ({reply.Error}). {DawnFiles.HowToInstall}");
    }

    private AdapterDescription Describe(Adapter* adapter, FeatureName[] features)
    {
        AdapterProperties properties = default;
        Api.AdapterGetProperties(adapter, &properties);
        return new(
            Marshal.PtrToStringUTF8((nint)properties.Name) ?? "",
            Marshal.PtrToStringUTF8((nint)properties.DriverDescription) ?? "",
            properties.BackendType,
            properties.AdapterType,
            [.. FeatureNames.Where(name => features.Contains(DawnEnums.FeatureName.Find(name)!.Value))]);
    }

    private Device* RequestDevice(Adapter* adapter, FeatureName[] features)
    {
        using var arena = new Arena();
        SupportedLimits supported = default;
        Api.AdapterGetLimits(adapter, &supported);
        var descriptor = new DeviceDescriptor
        {
            Label = arena.Text("Wesl"),
            RequiredFeatureCount = (nuint)features.Length,
            RequiredFeatures = arena.CopyAll(features),
            RequiredLimits = arena.Copy(new RequiredLimits { Limits = supported.Limits }),
            DeviceLostCallback = Reply.ForLoss,
            DeviceLostUserdata = _loss.NewUserdata(),
        };
        var reply = new Reply();
        Api.AdapterRequestDevice(adapter, &descriptor, Reply.ForDevice, reply.NewUserdata());
        return reply.Result != 0
            ? (Device*)reply.Result
            : throw new DeviceUnavailableException($"{Adapter} gave no device: {reply.Error}");
    }
}
