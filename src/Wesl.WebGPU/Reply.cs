using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Wesl.WebGPU;

/// <summary>
/// Receives one WebGPU callback. The callback frees the handle that it is given, so it is safe for it to come after the caller gave up.
/// </summary>
internal sealed unsafe class Reply
{
    private volatile bool _arrived;

    public static PfnRequestAdapterCallback ForAdapter => new(&OnAdapter);

    public static PfnRequestDeviceCallback ForDevice => new(&OnDevice);

    public static PfnDeviceLostCallback ForLoss => new(&OnLost);

    public static PfnErrorCallback ForErrorScope => new(&OnError);

    public static PfnBufferMapCallback ForMapping => new(&OnMapped);

    public static PfnQueueWorkDoneCallback ForWork => new(&OnWorkDone);

    public bool Arrived => _arrived;

    /// <summary>What went wrong, or null.</summary>
    public string? Error { get; private set; }

    public nint Result { get; private set; }

    /// <summary>The userdata for exactly one callback.</summary>
    public void* NewUserdata() => (void*)GCHandle.ToIntPtr(GCHandle.Alloc(this));

    private static void Deliver(void* userdata, string? error, void* result = null)
    {
        var handle = GCHandle.FromIntPtr((nint)userdata);
        var reply = (Reply)handle.Target!;
        handle.Free();
        reply.Error = error;
        reply.Result = (nint)result;
        reply._arrived = true;
    }

    private static string Text(byte* message) => Marshal.PtrToStringUTF8((nint)message) ?? "";

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnAdapter(RequestAdapterStatus status, Adapter* adapter, byte* message, void* userdata) =>
        Deliver(userdata, status == RequestAdapterStatus.Success ? null : Text(message), adapter);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnDevice(RequestDeviceStatus status, Device* device, byte* message, void* userdata) =>
        Deliver(userdata, status == RequestDeviceStatus.Success ? null : Text(message), device);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnLost(DeviceLostReason reason, byte* message, void* userdata) => Deliver(userdata, Text(message));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnError(ErrorType type, byte* message, void* userdata) =>
        Deliver(userdata, type == ErrorType.NoError ? null : Text(message));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnMapped(BufferMapAsyncStatus status, void* userdata) =>
        Deliver(userdata, status == BufferMapAsyncStatus.Success ? null : $"a buffer could not be mapped ({status})");

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnWorkDone(QueueWorkDoneStatus status, void* userdata) =>
        Deliver(userdata, status == QueueWorkDoneStatus.Success ? null : $"the queue failed ({status})");
}
