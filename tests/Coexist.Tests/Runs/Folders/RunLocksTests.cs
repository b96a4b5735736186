using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;

namespace Coexist.Tests;

public class RunLocksTests : WorkspaceTests
{
    [Fact]
    public void Only_other_shards_of_the_same_division_work_side_by_side()
    {
        var locks = new RunLocks(Here["locks"]);
        using (IDisposable first = locks.TryClaim(new(0, 2)))
        {
            using IDisposable second = locks.TryClaim(new(1, 2));
            Assert.Equal(2, locks.CountHeld());
            Assert.Null(locks.TryClaim(Shard.Whole));
            Assert.Null(locks.TryClaim(new(2, 12)));
            Assert.Null(locks.TryClaim(new(1, 2)));
        }
        using IDisposable whole = locks.TryClaim(Shard.Whole);
        Assert.NotNull(whole);
        Assert.Null(locks.TryClaim(new(0, 2)));
    }

    // NFS refuses an exclusive lock on a handle that only reads, and a shared lock on one that only writes.
    [Fact]
    public void Every_lock_is_of_a_kind_that_nfs_grants_on_its_handle()
    {
        string[] command = ["describe", Workspace.Example("webs/antagonistic"), "--out", "run", "--no-figures"];
        string tracer = Workspace.Needed("strace");
        string[] Trace(params string[] arguments)
        {
            Here.Call(tracer, ["-o", "trace", "-y", "-e", "trace=openat,flock", Workspace.Program, .. arguments])
                .Succeeded();
            return [.. File.ReadLines(Here["trace"]).Where(line => line.Contains("/locks/shard-"))];
        }

        string[] working = Trace(command);
        Assert.Contains("O_RDWR", working[0]);
        Assert.Contains("LOCK_EX", working[1]);
        string[] looking = Trace("status", "run");
        Assert.Contains("O_RDONLY", looking[0]);
        Assert.Contains("LOCK_SH", looking[1]);
    }
}
