namespace Ferite.Runtime.Execution;

/// <summary>
/// Decides whether a run holds too much memory. .NET cannot say whose objects are whose, so a run is charged the
/// smaller of two upper bounds: what its threads have allocated, and how much the live heap has grown.
/// </summary>
internal sealed class MemoryMeter(long limit)
{
    private long _baseline = LiveHeapEstimate();
    private int _fullCollections = GC.CollectionCount(GC.MaxGeneration);

    // What was charged at the last measurement, plus all that has been allocated since.
    private long _charged;

    public bool IsExceeded(ScriptThread thread, long bytesWanted)
    {
        if (bytesWanted > limit)
            return true;
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long charged = Interlocked.Add(ref _charged, allocated - thread.AllocatedAtLastCheck);
        thread.AllocatedAtLastCheck = allocated;
        LowerBaseline();

        // Each measurement costs more than the one before, and is made only if that one was not reassuring.
        for (int generation = -1; generation <= GC.MaxGeneration && charged + bytesWanted > limit; generation++)
        {
            if (generation >= 0)
                GC.Collect(generation);
            charged = _charged = Math.Clamp(GC.GetTotalMemory(forceFullCollection: false) - _baseline, 0, charged);
        }

        return charged + bytesWanted > limit;
    }

    /// <summary>Once an earlier run's garbage has been collected, this run must not be allowed to fill its place.</summary>
    private void LowerBaseline()
    {
        int collections = GC.CollectionCount(GC.MaxGeneration);
        if (collections != _fullCollections)
            (_fullCollections, _baseline) = (collections, Math.Min(_baseline, LiveHeapEstimate()));
    }

    /// <summary>What survived the last collection. The heap's present size would count garbage that the run could then fill.</summary>
    private static long LiveHeapEstimate()
    {
        GCMemoryInfo last = GC.GetGCMemoryInfo();
        long now = GC.GetTotalMemory(forceFullCollection: false);
        return last.Index == 0 ? now : Math.Min(now, last.HeapSizeBytes - last.FragmentedBytes);
    }
}
