namespace Wesl.WebGPU;

/// <summary>
/// Catches the errors of the WebGPU calls made while it is open. Both Dawn and wgpu-native answer before the pop returns.
/// </summary>
internal sealed unsafe class ErrorScope : IDisposable
{
    private static readonly ErrorFilter[] Filters = [ErrorFilter.OutOfMemory, ErrorFilter.Validation];

    private readonly WebGpuApi _api;
    private Device* _device;

    public ErrorScope(WebGpuApi api, Device* device)
    {
        _api = api;
        _device = device;
        foreach (var filter in Filters)
            api.DevicePushErrorScope(device, filter);
    }

    /// <summary>Closes the scope, and gives the device's message for the first error in it.</summary>
    public string? Close()
    {
        string? error = null;
        for (var i = 0; _device is not null && i < Filters.Length; i++)
        {
            var reply = new Reply();
            _api.DevicePopErrorScope(_device, Reply.ForErrorScope, reply.NewUserdata());
            // Running out of memory makes later calls invalid, so it is the cause when there are both.
            error = reply.Error ?? error;
        }
        _device = null;
        return error;
    }

    public void Dispose() => Close();
}
